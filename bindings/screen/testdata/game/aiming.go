package main

import (
	"log"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

// aiming binds the pointer, the gyro and the steps that go with them.
func aiming() []bindings.Entry {
	set, stick := actions.NewSet("aiming"), bindings.From(input.RightStick)
	return []bindings.Entry{
		bindings.Bind(set.Button("choose"), input.PointerTap, input.PointerLongPress, input.RightTrigger),
		bindings.Bind(set.Vector("look"), bindings.Chord(input.MouseRight, input.MouseLook), input.PointerPan,
			stick.Flick(), bindings.Chord(input.LeftTrigger, input.PadGyro)),
		bindings.Bind(set.Vector("point"), input.PointerPosition, bindings.From(input.DPad).Cursor(600)),
		bindings.Bind(set.Axis("zoom"), input.PointerPinch, bindings.Axis(input.WheelDown, input.WheelUp)),
	}
}

// addAimingDevices adds a pad that turns slowly, and on-screen controls.
func addAimingDevices(hub *input.Hub) *touch.Controls {
	devices, controls := &input.Virtual{}, touch.New(nil)
	pad, err := devices.Attach(input.Info{Name: "DualSense", Vendor: 0x054c, Product: 0x0ce6, Standard: true, Features: input.FeatureMotion})
	if err != nil {
		log.Fatal(err)
	}
	pad.Set(input.JoyAccel.Part(input.Y), 1)
	pad.Set(input.JoyGyro.Part(input.X), 20)
	pad.Set(input.JoyGyro.Part(input.Y), -50)
	pad.SetVector(input.RightStick, -0.7, -0.7)
	hub.AddBackend(devices)
	hub.AddBackend(controls)
	return controls
}
