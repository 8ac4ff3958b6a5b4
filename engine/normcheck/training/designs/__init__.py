"""Designs in the making: where they start, how they are edited, and what the checker says of them."""
