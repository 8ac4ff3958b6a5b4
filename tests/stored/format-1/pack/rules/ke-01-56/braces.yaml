- provision: OF-1
  for: [row, tier]
  let:
    count: kb.braces_in_a_panel[building.rafter_step, key(row)]
    capacity: kb.brace_capacity[brace.brace_mark, key(row)]
  require: panel_load <= kb.usable_share * count * capacity
  otherwise: warning
  remedy:
    en: Survey the brace for loss of section before relying on it.
    ru: Прежде чем полагаться на связь, обследуйте её на потерю сечения.
