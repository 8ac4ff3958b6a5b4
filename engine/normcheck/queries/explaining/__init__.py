"""The parts of an explanation: a rule in words, its layout, and what a provision rests on."""
