package evdev

import (
	"math"
	"slices"
	"testing"
	"time"
)

func abs(code uint16, value int32) event { return event{kind: evAbs, code: code, value: value} }
func stamp(at uint32) event              { return event{kind: evMsc, code: mscTimestamp, value: int32(at)} }

var report, dropped = event{kind: evSyn, code: synReport}, event{kind: evSyn, code: synDropped}

func decodeAll(d decoder, events ...event) (samples []Sample, resyncs int) {
	d.units = [6]float64{8192, 8192, 8192, 1024, 1024, 1024}
	for _, e := range events {
		switch d.decode(&e) {
		case complete:
			samples = append(samples, d.sample())
		case outOfStep:
			resyncs++
		}
	}
	return samples, resyncs
}

func TestAxesAreSDLsAndKeepTheirValues(t *testing.T) {
	events := []event{abs(0, 8192), abs(1, 16384), abs(2, -4096), abs(3, 1024), abs(4, 2048), abs(5, 3072), abs(6, 1), report, report}
	for nintendo, want := range map[bool]Sample{
		false: {Gyro: [3]float64{1, 2, 3}, Accel: [3]float64{1, 2, -0.5}},
		true:  {Gyro: [3]float64{-2, 3, -1}, Accel: [3]float64{-2, -0.5, -1}},
	} {
		if got, _ := decodeAll(decoder{nintendo: nintendo}, events...); !slices.Equal(got, []Sample{want, want}) {
			t.Errorf("got %v, want twice %v", got, want)
		}
	}
}

func TestElapsedTime(t *testing.T) {
	at := func(seconds, microseconds uint) event { return event{seconds: seconds, microseconds: microseconds} }
	for name, c := range map[string]struct {
		events  []event
		want    []time.Duration // in microseconds
		resyncs int
	}{
		"past the sign":    {[]event{stamp(math.MaxInt32), report, stamp(math.MaxInt32 + 4000), report}, []time.Duration{0, 4000}, 0},
		"past the end":     {[]event{stamp(math.MaxUint32 - 999), report, stamp(3000), report}, []time.Duration{0, 4000}, 0},
		"set back":         {[]event{stamp(9e6), report, stamp(0), report, stamp(4000), report}, []time.Duration{0, 0, 4000}, 0},
		"by the kernel":    {[]event{at(1.7e9, 999000), at(1.7e9+1, 3000)}, []time.Duration{0, 4000}, 0},
		"over lost events": {[]event{stamp(0), report, dropped, stamp(8000), report, stamp(9000), report}, []time.Duration{0, 9000}, 1},
	} {
		samples, resyncs := decodeAll(decoder{}, c.events...)
		var got []time.Duration
		for _, s := range samples {
			got = append(got, s.Elapsed/time.Microsecond)
		}
		if !slices.Equal(got, c.want) || resyncs != c.resyncs {
			t.Errorf("%s: got %d and %d resyncs, want %d and %d", name, got, resyncs, c.want, c.resyncs)
		}
	}
}
