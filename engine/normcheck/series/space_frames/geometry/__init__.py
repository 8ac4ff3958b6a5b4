"""The nodes and bars of a slab, and what they say of its sizes, layers and supports."""
