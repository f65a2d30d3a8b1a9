package input_test

import (
	"fmt"
	"path"
	"testing"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

func TestDevicesAreFoundByIDPlayerAndName(t *testing.T) {
	h := newDesk(t)
	_, keyboard := h.plug(keys)
	_, left := h.plug(input.Info{Name: "Rudder L/R"})
	_, right := h.plug(input.Info{Name: "Rudder Pro"})
	equal(t, len(h.Devices()), 3)
	equal(t, h.Device(left.ID()), left)
	equal(t, h.Device(99), nil)
	equal(t, h.Keyboard(), keyboard)

	equal(t, h.ForPlayer(-1), nil)
	keyboard.SetPlayerIndex(1)
	equal(t, h.ForPlayer(1), keyboard)
	right.SetPlayerIndex(1)
	equal(t, h.ForPlayer(1), right)
	right.SetPlayerIndex(-7)
	equal(t, right.PlayerIndex(), -1)

	found, err := h.Find("rudder*r")
	is(t, err, nil)
	equal(t, found, left)
	for pattern, want := range map[string]error{"RUD*": input.ErrSeveralMatches, "rudder": input.ErrNoMatch, "[": path.ErrBadPattern} {
		_, err := h.Find(pattern)
		is(t, err, want)
	}
}

func TestAnIDIsNeverUsedAgain(t *testing.T) {
	h := newDesk(t)
	v, first := h.plug(pad)
	v.Disconnect()
	_, second := h.plug(pad)
	equal(t, first.ID(), 1)
	equal(t, second.ID(), 2)
	equal(t, first.Attached(), false)
	equal(t, first.Info().Name, "Pad")
}

func TestAModelIsVendorAndProductOrElseTheGUID(t *testing.T) {
	const nameless = "05000000436865617020506164000000"
	for guid, want := range map[string]string{"030000005e0400008e02000014010000": "045e:028e", nameless: nameless} {
		parsed, err := mapping.ParseGUID(guid)
		is(t, err, nil)
		_, d := newDesk(t).plug(input.Info{GUID: parsed})
		equal(t, d.Info().GUID.String(), guid)
		equal(t, d.Info().Model().String(), want)
		model, err := input.ParseModel(want)
		is(t, err, nil)
		equal(t, d.Info().Model(), model)
	}
}

func TestIdentityIsKeptAndCompleted(t *testing.T) {
	info := stick
	info.Version, info.Serial, info.Type = 0x0110, "A-1", input.TypeFlightStick
	_, d := newDesk(t).plug(info)
	info.Virtual, info.GUID = true, mapping.NewGUID(0x044f, 0xb10a, 0x0110)
	equal(t, d.Info(), info)
	equal(t, fmt.Sprint(info.Type, input.TypeThrottle, input.Type(99)), "flight stick throttle unknown")
}

func TestAPadsFamilyComesFromItsVendorThenItsName(t *testing.T) {
	for info, want := range map[input.Info]input.Family{
		{Vendor: 0x054c, Product: 1, Name: "Xbox mode"}: input.FamilyPlayStation,
		{Name: "8BitDo Switch Pro"}:                     input.FamilyNintendo,
		{Name: "XInput Controller"}:                     input.FamilyXbox,
		{Name: "USB Gamepad"}:                           input.FamilyGeneric,
		{Name: "PS4", Family: input.FamilyXbox}:         input.FamilyXbox,
	} {
		info.Standard = true
		_, d := newDesk(t).plug(info)
		equal(t, d.Info().Family, want)
	}
}

func TestSensorsAndTouchpadsAreAuxiliaryButPedalsAreNot(t *testing.T) {
	h := newDesk(t)
	_, sensor := h.plug(input.Info{Vendor: 0x054c, Product: 0x09cc, Axes: 6})
	_, touchpad := h.plug(input.Info{Name: "Synaptics TouchPad", Axes: 2, Buttons: 3})
	_, pedals := h.plug(input.Info{Vendor: 0x046d, Product: 0xc24f, Axes: 3})
	_, owner := h.plug(input.Info{Vendor: 0x054c, Product: 0x09cc, Standard: true})
	equal(t, fmt.Sprint(sensor.Info().Auxiliary, touchpad.Info().Auxiliary), "true true")
	equal(t, fmt.Sprint(pedals.Info().Auxiliary, owner.Info().Auxiliary), "false false")
}

func TestCountsPastTheirLimitsAreRefused(t *testing.T) {
	h := newDesk(t)
	for info, want := range map[input.Info]string{
		{Axes: 65}: "64 axes", {Buttons: 513}: "512 buttons", {Hats: 9}: "8 hats", {Balls: -1}: "8 balls",
		{Buttons: 3, Hats: 1, FoldedHats: true}: "folded",
	} {
		_, err := h.virtual.Attach(info)
		contains(t, fmt.Sprint(err), want)
	}
	v, d := h.plug(input.Info{Axes: 64, Buttons: 512, Hats: 8, Balls: 8})
	v.Set(input.JoyButton(511), 1)
	h.set(v, input.JoyAxis(63), -1)
	equal(t, presses(d), "[Joy.Button511]")
	equal(t, d.Reported(input.JoyAxis(63)), true)

	for range 255 {
		h.virtual.AttachPad()
	}
	_, err := h.virtual.Attach(pad)
	contains(t, fmt.Sprint(err), "256 devices")
}

func TestAnUnpluggedDeviceReturnsAsANewConnection(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(pad)
	h.set(v, input.PadSouth, 1)
	revision := h.Revision()
	h.Unplug(d)
	h.set(v, input.PadEast, 1)
	equal(t, len(h.Devices()), 0)
	equal(t, d.Pressed(input.PadSouth), false)
	equal(t, h.Revision() != revision, true)

	h.Replug(d)
	h.Update()
	back := v.Device()
	equal(t, back.ID(), 2)
	equal(t, back.Pressed(input.PadSouth) && back.Pressed(input.PadEast), true)
	equal(t, presses(back), "[]")
}

func TestEachDeviceHasAnEntityWhileItLasts(t *testing.T) {
	var virtual input.Virtual
	world := donburi.NewWorld()
	hub := input.NewHub(world, &input.Options{Backends: []input.Backend{&virtual}})
	first, second := virtual.AttachPad(), virtual.AttachPad()
	hub.Update()
	gone := first.Device().Entity()
	first.Disconnect()
	hub.Update()
	equal(t, world.Valid(gone), false)
	equal(t, input.DeviceComponent.Get(world.Entry(second.Device().Entity())), second.Device())
	is(t, hub.Close(), nil)
	equal(t, world.Len(), 0)
}

type scanner struct {
	input.Virtual
	scans int
}

func (s *scanner) Rescan() { s.scans++ }

func TestRescanReachesTheBackendsThatCan(t *testing.T) {
	h, s := newDesk(t), &scanner{}
	h.AddBackend(s)
	h.Rescan()
	equal(t, s.scans, 1)
}

func TestASteadyUpdateAllocatesNothing(t *testing.T) {
	h := newDesk(t)
	keyboard, _ := h.plug(keys)
	joystick, d := h.plug(stick)
	is(t, d.SetSetup(input.Setup{Mapping: line, Calibration: map[input.Control]input.Calibration{axis0: {DeadBand: 0.1}}}), nil)
	tick := func() {
		value := float64(h.Tick() % 2)
		keyboard.Set(keyA, value)
		keyboard.Set(input.WheelUp, 1)
		joystick.Set(input.JoyButton(0), value)
		joystick.SetHat(0, uint8(value))
		h.set(joystick, axis0, value)
		d.Vector(input.LeftStick)
	}
	equal(t, testing.AllocsPerRun(100, tick), 0)

	queue := h.NewQueue(nil)
	equal(t, testing.AllocsPerRun(200, tick), 0)
	equal(t, queue.Dropped() > 0, true)
}
