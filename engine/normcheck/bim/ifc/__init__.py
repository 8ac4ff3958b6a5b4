"""IFC, through ifcopenshell. Only `normcheck.bim.reading` comes here, and in a process of its own."""
