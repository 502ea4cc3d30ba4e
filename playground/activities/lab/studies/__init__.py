"""The papers' counting experiments, with the figures that they published."""

from playground.activities.lab.studies import bounds, henon, iio

STUDIES = (
    iio.METHODS,
    iio.STARTS,
    henon.RANDOM,
    henon.WORST,
    bounds.PAPARRIZOS,
    bounds.MIZUNO_A,
    bounds.MIZUNO_B,
)
