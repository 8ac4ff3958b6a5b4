"""A teacher's work: papers to hand out, Moodle's file, and the marking of a folder of answers."""
