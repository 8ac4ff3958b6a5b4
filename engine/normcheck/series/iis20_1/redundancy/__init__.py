"""The album's tables, held against their own redundancy. The audit finds the checks in every module here."""
