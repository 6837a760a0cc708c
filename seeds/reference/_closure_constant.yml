seeds:
  - name: closure_constant
    description: >-
      One row: the share of a county's last error of closure that its estimates take back over the
      next decade. Written by calibration/closure_constant.py.
    config:
      column_types: {share_taken_back: double}
