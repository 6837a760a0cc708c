"""Exponential smoothing with a trend, by statsforecast."""

from censal.methods import Floats


def smoothed_slope(series: Floats, *, damped: bool) -> tuple[float, float]:
    """The last slope and the damping of ETS(A,A,N) or ETS(A,Ad,N), fitted to ten years or more."""
    # This takes seconds to import, so a build that fits nothing does not import it.
    from statsforecast.models import AutoETS

    fitted = AutoETS(model="AAN", damped=damped).fit(series).model_
    return float(fitted["states"][-1, 1]), float(fitted["par"][3]) if damped else 1.0
