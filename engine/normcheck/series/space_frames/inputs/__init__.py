"""What a design says, section by section."""
