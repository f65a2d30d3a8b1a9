package input_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/ohashi-go/ohashi/input"
)

var leftX = input.LeftStick.Part(input.X)

func calibrated(c input.Control, calibration input.Calibration) input.Setup {
	return input.Setup{Calibration: map[input.Control]input.Calibration{c: calibration}}
}

func TestCalibrationCorrectsAnAxis(t *testing.T) {
	worn := input.Calibration{Min: -0.6, Center: 0.2, Max: 0.6}
	for _, c := range []struct {
		control     input.Control
		calibration input.Calibration
		want        map[float64]float64 // by raw value
	}{
		{axis0, worn, map[float64]float64{-1: -1, -0.2: -0.5, 0.2: 0, 0.4: 0.5, 0.6: 1}},
		{leftX, worn, map[float64]float64{0: -0.25, 0.2: 0, 0.9: 1}},
		{axis0, input.Calibration{DeadBand: 0.2, Saturation: 0.8}, map[float64]float64{0.2: 0, -0.5: -0.5, 0.8: 1}},
		{axis0, input.Calibration{Invert: true}, map[float64]float64{0.3: -0.3, -1: 1}},
		{input.LeftTrigger, input.Calibration{Min: 0.1, Center: 0.1, Max: 0.9}, map[float64]float64{0: 0, 0.5: 0.5, 0.9: 1}},
		{input.LeftTrigger, input.Calibration{Invert: true}, map[float64]float64{0: 1, 1: 0}},
	} {
		h := newDesk(t)
		v, d := h.plug(input.Info{Standard: true, Axes: 1})
		is(t, d.SetSetup(calibrated(c.control, c.calibration)), nil)
		for raw, want := range c.want {
			h.set(v, c.control, raw)
			near(t, d.Value(c.control), want)
			equal(t, d.Raw(c.control), raw)
		}
	}
}

func TestASetupAppliesAtOnceButNotToASilentAxis(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(stick)
	is(t, d.SetSetup(calibrated(axis0, input.Calibration{Center: 0.5})), nil)
	equal(t, d.Value(axis0), 0)
	h.set(v, axis0, 0.75)
	equal(t, d.Value(axis0), 0.5)
	is(t, d.SetSetup(input.Setup{}), nil)
	equal(t, d.Value(axis0), 0.75)
}

func TestAWrongSetupChangesNothing(t *testing.T) {
	_, d := newDesk(t).plug(stick)
	good := calibrated(axis0, input.Calibration{Invert: true})
	is(t, d.SetSetup(good), nil)
	for want, setup := range map[string]input.Setup{
		"min <= center":        calibrated(axis0, input.Calibration{Center: math.NaN()}),
		"band < saturation":    calibrated(axis0, input.Calibration{DeadBand: 0.5, Saturation: 0.5}),
		"cannot be calibrated": calibrated(input.PadSouth, input.Calibration{}),
		"9 hats":               {Hats: 9},
		"mapping:":             {Mapping: "nonsense"},
	} {
		contains(t, fmt.Sprint(d.SetSetup(setup)), want)
		equal(t, d.Setup().Equal(good), true)
	}
}

func TestTheCalibratorFindsRestAndEnds(t *testing.T) {
	for name, c := range map[string]struct {
		info        input.Info
		control     input.Control
		rest, sweep []float64
		want        map[float64]float64 // by raw value
	}{
		"raw axis": {stick, axis0, []float64{0.08, 0.12}, []float64{-0.7, 0.8}, map[float64]float64{0.07: 0, 0.13: 0, -0.7: -1, 0.8: 1}},
		"pedal":    {stick, axis0, []float64{0.88, 0.9}, []float64{0.9, -0.8}, map[float64]float64{0.88: 1, 0.05: 0, -0.8: -1}},
		"stick":    {pad, leftX, []float64{-0.2}, []float64{-0.9, 0.7}, map[float64]float64{-0.2: 0, -0.9: -1, 0.7: 1}},
		"one way":  {pad, leftX, []float64{0.1}, []float64{0.1, 0.9}, map[float64]float64{0.1: 0, -0.7: -1, 0.9: 1}},
		"trigger":  {pad, input.LeftTrigger, []float64{0.1, 0.12}, []float64{0.1, 0.8}, map[float64]float64{0: 0, 0.12: 0, 0.8: 1}},
	} {
		t.Run(name, func(t *testing.T) {
			h := newDesk(t)
			v, d := h.plug(c.info)
			calibrator := input.NewCalibrator(d)
			for _, raw := range c.rest {
				h.set(v, c.control, raw)
				calibrator.Rest()
			}
			for _, raw := range c.sweep {
				h.set(v, c.control, raw)
				calibrator.Sweep()
			}
			equal(t, len(calibrator.Result().Calibration), 1)
			is(t, d.SetSetup(calibrator.Result()), nil)
			for raw, want := range c.want {
				h.set(v, c.control, raw)
				near(t, d.Value(c.control), want)
			}
		})
	}
}

func TestTheCalibratorLeavesAnAxisThatHardlyMoved(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(stick)
	before := calibrated(axis0, input.Calibration{DeadBand: 0.3})
	is(t, d.SetSetup(before), nil)
	calibrator := input.NewCalibrator(d)
	equal(t, fmt.Sprint(calibrator.Controls()), "[Joy.Axis0 Joy.Axis1 Joy.Axis2]")
	for _, raw := range []float64{-0.1, 0.2} {
		h.set(v, axis0, raw)
		calibrator.Sweep()
	}
	equal(t, calibrator.Result().Equal(before), true)
}
