models:
  - name: py_forecast_fits
    description: One row per county, origin and fitted model (Holt, damped smoothing, ARIMA).
