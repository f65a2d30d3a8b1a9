package screen_test

import (
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

func TestTheDevicesPageShowsTheBatteryAndRumbles(t *testing.T) {
	r := newRig(t, nil)
	pad := r.devices.AttachPad()
	pad.Power = input.Battery{Level: 0.4}
	r.open()
	r.click("Devices")
	r.wantText("Battery 40%")
	if r.click("Rumble"); pad.LastRumble.Left == 0 {
		t.Error("the pad did not rumble")
	}
}

func TestTheTesterTakesEveryPressUntilOneIsHeld(t *testing.T) {
	r := newRig(t, nil)
	pad := r.devices.AttachPad()
	r.open()
	r.tap(pad, input.LeftShoulder, input.DPad.Part(input.Down), input.PadSouth, input.PadEast, input.PadSouth)
	r.wantText("Hold any button")
	pad.Set(input.PadEast, 1)
	if r.tick(300); !r.IsOpen() || r.HasDialog() {
		t.Error("the hold must close the tester, and only that")
	}
}

func TestAToolEndsWhenItsDeviceLeaves(t *testing.T) {
	for _, tool := range []string{"Test", "Calibrate", "Set layout"} {
		r := newRig(t, nil)
		stick := r.attach(input.Info{Axes: 2, Buttons: 4})
		r.open()
		r.click("Devices")
		r.click(tool)
		stick.Disconnect()
		r.tick(2)
		if r.wantText("disconnected"); r.HasDialog() || r.table().CanUndo() {
			t.Errorf("%s went on, or changed something", tool)
		}
	}
}

func TestCalibrationWaitsForRestAndCanBeForgotten(t *testing.T) {
	r := newRig(t, nil)
	stick, x := r.attach(input.Info{Vendor: 1, Product: 2, Axes: 2, Buttons: 4}), input.JoyAxis(0)
	hold := func(value float64, ticks int) {
		stick.Set(x, value)
		r.tick(ticks)
	}
	r.open()
	r.click("Devices")
	r.click("Calibrate")
	hold(0.9, 100)
	hold(0.2, 100)
	r.wantText("Let go")
	hold(0.2, 30)
	hold(0.8, 2)
	hold(-0.6, 2)
	hold(0.2, 2)
	r.click("Finish")
	if got := stick.Device().Value(x); got != 0 {
		t.Fatalf("the drifting axis reads %v", got)
	}
	if r.click("Forget setup"); stick.Device().Value(x) != 0.2 {
		t.Error("the calibration is still in force")
	}
}

func TestAPadMappedWithoutDirectionsStillWorksTheScreen(t *testing.T) {
	r := newRig(t, nil)
	stick, b := r.attach(input.Info{Vendor: 1, Product: 2, Axes: 2, Buttons: 4}), input.JoyButton
	r.open()
	r.click("Devices")
	r.click("Set layout")
	r.tap(stick, b(3))
	for range 20 {
		r.tap(stick, b(3))
	}
	if line := stick.Device().Setup().Mapping; !strings.HasSuffix(line, ",a:b3,") {
		t.Fatalf("the line is %q", line)
	}
	r.tap(stick, b(3), input.JoyAxis(0).Part(input.Pos))
	r.wantText("Remove your calibration and layout")
	if r.tap(stick, b(1)); r.IsOpen() {
		t.Error("it did not close")
	}
}

func TestAToolIsLeftWithoutHoldingAnything(t *testing.T) {
	b := input.JoyButton
	for tool, seconds := range map[string]int{"Test": 5, "Set layout": 10} {
		r := newRig(t, nil)
		stick := r.attach(input.Info{Axes: 2, Buttons: 4})
		r.open()
		r.click("Devices")
		r.click(tool)
		r.tick(seconds * 50)
		r.tap(stick, b(3)) // which starts the wait over
		r.tick(seconds * 50)
		r.wantText("Or wait")
		r.tick(seconds * 15)
		r.wantText("Paused")
		if r.tap(stick, b(0)); tool == "Set layout" {
			r.wantText("step 2 of") // the first answer is kept, and Go on is none
		}
		r.tick(seconds * 65)
		r.wantText("Paused")
		if r.tap(stick, b(1)); !r.IsOpen() || r.HasDialog() {
			t.Errorf("%s: back must leave the tool, and only that", tool)
		}
	}
}

func TestRumbleStopsWhenTheScreenOpens(t *testing.T) {
	r := newRig(t, nil)
	pad := r.devices.AttachPad()
	r.tick(1)
	r.tap(pad, input.PadSouth)
	if err := r.system.Rumble(r.player, input.Rumble{Left: 1, Duration: time.Minute}); err != nil || pad.LastRumble.Left == 0 {
		t.Fatalf("it never shook: %v", err)
	}
	if r.open(); pad.LastRumble.Left != 0 {
		t.Error("it shakes on")
	}
}
