package input_test

import (
	"errors"
	"fmt"
	"image/color"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

// virtualHub stands in for the input.NewHub(world, nil) of a game, which reads
// real devices.
func virtualHub() (*input.Hub, *input.Virtual) {
	virtual := &input.Virtual{}
	return input.NewHub(nil, &input.Options{Backends: []input.Backend{virtual}}), virtual
}

func Example() {
	hub, virtual := virtualHub()
	pad := virtual.AttachPad()
	pad.Set(input.PadSouth, 1)
	pad.SetVector(input.LeftStick, 0.5, -1)

	hub.Update() // once a tick
	for _, d := range hub.Devices() {
		fmt.Println(d.Info().Name, d.Pressed(input.PadSouth), d.Vector(input.LeftStick))
	}
	// Output: Virtual pad true {0.5 -1}
}

func ExampleHub_Find() {
	hub, virtual := virtualHub()
	stick, _ := virtual.Attach(input.Info{Name: "T.16000M Joystick", Axes: 4, Buttons: 16, Hats: 1})
	stick.Set(input.JoyAxis(3), -0.5)
	stick.SetHat(0, 1+2)
	hub.Update()

	d, _ := hub.Find("*joystick")
	fmt.Println(d.Scaled(input.JoyAxis(3), 100), d.Hat(0))

	d, err := hub.Find("*wheel*")
	fmt.Println(d.Value(input.JoyAxis(0)), err)
	// Output:
	// -50 3
	// 0 no device matches "*wheel*"
}

func ExampleParseControl() {
	fmt.Println(input.ParseControl("pad.leftstick.up"))
	fmt.Println(input.ParseControl("Pad.Suoth"))
	// Output:
	// Pad.LeftStick.Up <nil>
	// none unknown control "Pad.Suoth"; did you mean Pad.South?
}

func ExampleCalibrator() {
	hub, virtual := virtualHub()
	worn, _ := virtual.Attach(input.Info{Axes: 1})
	axis := input.JoyAxis(0)
	move := func(to float64) {
		worn.Set(axis, to)
		hub.Update()
	}
	move(0.1)
	device := worn.Device()

	calibrator := input.NewCalibrator(device)
	calibrator.Rest() // on each tick of "Let go of everything"
	for _, to := range []float64{-0.7, 0.8} {
		move(to)
		calibrator.Sweep() // on each tick of "Move everything to its ends"
	}
	if err := device.SetSetup(calibrator.Result()); err != nil {
		fmt.Println(err)
	}
	fmt.Println(device.Raw(axis), "reads as", device.Value(axis))
	// Output: 0.8 reads as 1
}

func ExampleDevice_Rumble() {
	hub, virtual := virtualHub()
	pad, _ := virtual.Attach(input.Info{Standard: true, Features: input.FeatureRumble})
	hub.Update()

	err := pad.Device().Rumble(input.Rumble{Left: 1, Duration: 200 * time.Millisecond})
	fmt.Println(pad.LastRumble, err)

	err = pad.Device().SetLED(color.RGBA{R: 255})
	fmt.Println(errors.Is(err, errors.ErrUnsupported))
	// Output:
	// {1 0 200ms} <nil>
	// true
}

func ExampleQueue() {
	hub, virtual := virtualHub()
	queue := hub.NewQueue(&input.QueueOptions{Kinds: input.EventButton})
	defer queue.Close()

	pad := virtual.AttachPad()
	hub.Update()
	pad.Set(input.PadStart, 1)
	pad.Set(input.PadStart, 0) // shorter than a tick
	hub.Update()
	hub.Update()

	for e, ok := queue.Poll(); ok; e, ok = queue.Poll() {
		fmt.Println(e.Tick, e.Control, e.Value)
	}
	// Output:
	// 1 Pad.Start 1
	// 2 Pad.Start 0
}
