"""The building blocks of design files: sections, and fields that carry units."""
