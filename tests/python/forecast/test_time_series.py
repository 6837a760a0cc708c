import numpy as np
import pytest

from censal.methods.smoothing import smoothed_slope
from censal.methods.time_series import Trend, arima, damped, holt


def path(series, trend, years):
    return series[-1] + np.cumsum(
        trend.drift + trend.fading * trend.damping ** np.arange(1, years + 1)
    )


def test_arima_recovers_an_exact_autoregression():
    changes = 100 + 640 * 0.5 ** np.arange(12)
    assert arima(50_000 + changes.cumsum()) == pytest.approx((100, 640 * 0.5**11, 0.5))


@pytest.mark.parametrize("seed", range(3))
def test_arima_agrees_with_statsforecast(seed):
    from statsforecast.arima import arima as fit

    noise = np.random.default_rng(seed).normal(size=32)
    series = 100 + np.cumsum(1 + np.convolve(noise, [1, 0.7, 0.4], "valid"))
    expected = fit(np.diff(series), order=(1, 0, 0), method="CSS")["coef"]
    trend = arima(series)
    assert (trend.damping, trend.drift) == pytest.approx(
        (expected["ar1"], expected["intercept"]), abs=2e-3
    )


def test_an_accelerating_series_gets_an_arima_that_settles():
    trend = arima(1000 * 1.2 ** np.arange(12))
    assert trend.damping == 0.9
    assert trend.drift == pytest.approx(1000 * (1.2**11 - 1) / 11)


def test_holt_follows_the_new_slope_after_a_turn():
    series = 40_000 + np.cumsum([-200.0] * 15 + [500.0] * 15)
    assert path(series, holt(series), 10)[-1] == pytest.approx(series[-1] + 5000, abs=250)


def test_damped_smoothing_continues_a_fading_trend():
    truth = 40_000 + np.cumsum(2000 * 0.9 ** np.arange(30))
    gained = path(truth[:20], damped(truth[:20]), 10) - truth[19]
    assert gained == pytest.approx(truth[20:] - truth[19], rel=0.15)


@pytest.mark.parametrize("fit", [holt, damped, arima])
@pytest.mark.parametrize(
    ("series", "drift"),
    [([500], 0), ([100, 130, 140, 190], 30), ([0] * 20, 0), (range(100, 300, 10), 10)],
)
def test_a_short_or_straight_series_gets_a_line(fit, series, drift):
    assert fit(np.array(series, dtype=float)) == Trend(drift)


@pytest.mark.parametrize("is_damped", [False, True])
def test_the_slope_and_damping_give_statsforecasts_own_forecast(is_damped):
    from statsforecast.models import AutoETS

    random = np.random.default_rng(0)
    for years in (10, 20, 31):
        series = 100 + np.cumsum(random.normal(size=years).cumsum() / 5 + random.normal(size=years))
        model = AutoETS(model="AAN", damped=is_damped).fit(series)
        level, forecast = model.model_["states"][-1, 0], model.predict(h=3)["mean"]
        slope, damping = smoothed_slope(series, damped=is_damped)
        assert forecast[0] - level == pytest.approx(damping * slope)
        assert forecast[2] - forecast[1] == pytest.approx(damping * (forecast[1] - forecast[0]))
