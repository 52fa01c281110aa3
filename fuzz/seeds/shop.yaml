title: Corner
host: 192.0.2.1
token: abcd
<<: &place {city: Bern, latitude: 46.9}
shelves:
  - &shelf {rows: 1, load: 5, lit: yes, corner: [1, 2]}
  - *shelf
grid: [[1, 2], [3]]
names: {7: seven}
tags: [a, 'b']
payments:
  - kind: cash
  - {kind: card, fee: 2, network: "any"}
  - {kind: counter, <<: *place}
delivery: !Within {days: 3, by: bike}
sign: {type: Neon, with: {watts: 40}}
owner: >-
  ada@example.com
branch: {staff: 2, branch: {staff: 1}}
