# What later revisions say and earlier ones leave out.
version: 1

supplements:
  - id: absent-layer-ids
    reason: The text reads temporal_id and spatial_id without saying what they are when there is no extension header.
    process: obu_header
    place: start
    code: |
      temporal_id = 0
      spatial_id = 0
    revisions: [v1.0.0]
