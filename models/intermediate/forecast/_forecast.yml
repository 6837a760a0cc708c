models:
  - name: int_forecast__history
    description: One row per county and year of the history that forecasts may use.

  - name: int_forecast__origins
    description: One row per county and origin, with the history known then.

  - name: py_forecast_fits
    description: One row per county, origin and fitted model (Holt, damped smoothing, ARIMA).

  - name: int_forecast__combined
    description: One row per county and origin, with the combined rule's terms and rates.

  - name: int_forecast__trends
    description: One row per county, origin and model, with the parameters of its path.

  - name: int_forecast__paths
    description: One row per county, origin, model and year ahead, with the guarded forecast.

  - name: int_forecast__choices
    description: One row per county and model, with its out-of-sample MAPE and whether it is used.

  - name: int_forecast__candidates
    description: One row per county, model and projected year, with the total and its 80% band.

  - name: int_forecast__totals
    description: One row per county and projected year, from the chosen model.

  - name: int_forecast__state_bands
    description: One row per state and projected year, with the ratios that give its 80% band.

  - name: int_forecast__fallbacks
    description: One row per short history, guarded path or stand-in in the forecasts.
