design: iis20-1-works.yaml
set:
  setting_out: {flat_roof: true, column_offset: 0 mm, wall_offset: 0 mm, end_shift: 500 mm, joints_combined: true}
  framing: {rigid_across: true, rigid_along: true, splice_height: 1.8, splice_gap: 40 mm, socket_level: -0.15}
  slabs.finish_thickness: 100 mm
cases:
  - name: stated in full, both clauses leave the checklist
    expect: {MF-3d: pass, MF-3e: pass}
    verdict: pass
  - name: set out otherwise
    set: {setting_out: {flat_roof: false, column_offset: 250 mm, wall_offset: 30 mm, end_shift: 0 mm, joints_combined: false}}
    expect: {MF-3d/roof: out_of_scope, MF-3d/columns: fail, MF-3d/walls: fail, MF-3d/ends: fail, MF-3d/joints: fail}
    optional: [setting_out]
  - name: framed otherwise
    set: {framing: {rigid_across: false, rigid_along: false, splice_height: 0.9, splice_gap: 20 mm, socket_level: -1}}
    expect: {MF-3e/across: fail, MF-3e/along: fail, MF-3e/splice: fail, MF-3e/gap: fail, MF-3e/socket: fail}
    optional: [framing]
  - name: a thicker floor goes to the reviewer
    set: {slabs.finish_thickness: 120 mm}
    expect: {MF-3d/floor: manual}
    verdict: pass
  - name: one block has no joints to combine
    unset: [blocks.2, joint, marks.joint, setting_out.joints_combined]
    expect: {MF-3d: pass}
  - name: nor to separate
    set: {setting_out.joints_combined: false}
    unset: [blocks.2, joint, marks.joint]
    expect: {MF-3d/joints: not_applicable}
  - {name: joints that may exist stay on the checklist, unset: [blocks, joint, setting_out.joints_combined], expect: {MF-3d: manual}}
  - name: without the roof the clause stays on the checklist
    unset: [setting_out.flat_roof]
    expect: {MF-3d: manual, MF-3d/roof: not_applicable}
  - name: without the columns' offset the clause stays on the checklist
    unset: [setting_out.column_offset]
    expect: {MF-3d: manual, MF-3d/columns: not_applicable}
  - name: without the walls' offset the clause stays on the checklist
    unset: [setting_out.wall_offset]
    expect: {MF-3d: manual, MF-3d/walls: not_applicable}
  - name: without the shift the clause stays on the checklist
    unset: [setting_out.end_shift]
    expect: {MF-3d: manual, MF-3d/ends: not_applicable}
  - name: without the joints the clause stays on the checklist
    unset: [setting_out.joints_combined]
    expect: {MF-3d: manual, MF-3d/joints: not_applicable}
  - name: without the finish the clause stays on the checklist
    unset: [slabs.finish_thickness]
    expect: {MF-3d: manual, MF-3d/floor: not_applicable}
  - name: without the joints across the clause stays on the checklist
    unset: [framing.rigid_across]
    expect: {MF-3e: manual, MF-3e/across: not_applicable}
  - name: without the joints along the clause stays on the checklist
    unset: [framing.rigid_along]
    expect: {MF-3e: manual, MF-3e/along: not_applicable}
  - name: without the splice's height the clause stays on the checklist
    unset: [framing.splice_height]
    expect: {MF-3e: manual, MF-3e/splice: not_applicable}
  - name: without its gap the clause stays on the checklist
    unset: [framing.splice_gap]
    expect: {MF-3e: manual, MF-3e/gap: not_applicable}
  - name: without the socket's level the clause stays on the checklist
    unset: [framing.socket_level]
    expect: {MF-3e: manual, MF-3e/socket: not_applicable}
