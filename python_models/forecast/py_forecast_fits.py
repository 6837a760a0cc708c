from censal.steps.forecast_fits import fit_origins


def model(dbt, session):
    """One row per county, origin and fitted model: Holt, damped smoothing and ARIMA."""
    return fit_origins(dbt.ref("int_forecast__origins"))
