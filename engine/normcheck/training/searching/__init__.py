"""The search for edits that vary a design, break one rule, or mend what that upset."""
