"""Optional topics of a space frame: fire, fans, prestress, plasticity, site stages and economy."""
