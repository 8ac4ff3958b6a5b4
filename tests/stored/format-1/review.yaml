format: 1
design_sha256: 7ccbd9fc23b364dc549b1ef06a20fc1fe25b811fe8028aca5ee9199438e8f1fe
decisions:
  - {rule: KE-S7/connector-weld, subject: design, outcome: waived, author: Reviewer, reason: Tested, date: 2026-12-20}
  - {rule: KE-15, outcome: confirmed, author: Reviewer, reason: Seen}
