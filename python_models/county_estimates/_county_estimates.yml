models:
  - name: py_regression
    description: One row per state, base census and term, fitted or left out with its reason.
