package sdlrig

import (
	"image/color"
	"math"
	"structs"
	"sync"
	"time"
	"unsafe"

	"github.com/ebitengine/purego"

	"github.com/ohashi-go/ohashi/input"
)

// callbacks is the part of SDL_VirtualJoystickDesc that both versions share.
type callbacks struct {
	_                                                 structs.HostLayout
	_                                                 [2]uintptr // user data, and a callback on update
	setPlayerIndex, rumble, rumbleTriggers, setLED, _ uintptr
}

// description2 is SDL2's SDL_VirtualJoystickDesc.
type description2 struct {
	_                                                      structs.HostLayout
	version, kind, axes, buttons, hats, vendor, product, _ uint16
	_                                                      [2]uint32 // which standard controls it has; 0 for all
	name                                                   *byte
	callbacks
}

// description3 is SDL3's.
type description3 struct {
	_                                                   structs.HostLayout
	size                                                uint32
	kind, _, vendor, product, axes, buttons, _, hats, _ uint16
	sensorCount, _, _                                   uint16
	_                                                   [2]uint32
	name                                                *byte
	_                                                   uintptr // touchpads
	sensors                                             *[2]sensorDescription
	callbacks
	setSensorsEnabled, _ uintptr
}

type sensorDescription struct {
	_    structs.HostLayout
	kind Sensor
	rate float32
}

// A Sensor is an SDL_SensorType.
type Sensor int32

// The sensors, in m/s² and radians a second.
const (
	Accelerometer Sensor = 1
	Gyroscope     Sensor = 2
)

// Output is what has reached a [Joystick].
type Output struct {
	Motors, TriggerMotors [2]float64 // left and right, from 0 to 1
	LED                   color.RGBA
	PlayerIndex           int
	SensorsOn             bool
}

// A Joystick is virtual to SDL.
type Joystick struct {
	rig    *Rig
	handle uintptr

	mutex  sync.Mutex // the backend ends a rumble from another goroutine
	output Output
	broken bool
}

// Attach adds a joystick with the name, type, ids, counts and features of info.
// SDL maps a gamepad's buttons and axes in the order of its own enums. Only
// SDL3's can have motion.
func (r *Rig) Attach(info input.Info) *Joystick {
	const mostButtons = 255 // SDL3 counts them in a byte, and would loop for ever
	if r.OverThree && info.Buttons > mostButtons {
		r.tb.Fatalf("%d buttons would hang SDL3", info.Buttons)
	}
	j := &Joystick{rig: r}
	var key int32
	if name := &append([]byte(info.Name), 0)[0]; r.Three {
		d := &description3{
			size: uint32(unsafe.Sizeof(description3{})), kind: uint16(info.Type), vendor: info.Vendor, product: info.Product,
			axes: uint16(info.Axes), buttons: uint16(info.Buttons), hats: uint16(info.Hats), name: name, callbacks: j.callbacks(info.Features),
		}
		if info.Features&input.FeatureMotion != 0 {
			d.sensorCount, d.sensors = 2, &[2]sensorDescription{{kind: Accelerometer}, {kind: Gyroscope}}
			d.setSensorsEnabled = purego.NewCallback(func(_ uintptr, on bool) int32 {
				return j.receive(func() { j.output.SensorsOn = on })
			})
		}
		key = function[func(*description3) int32](r, "", "AttachVirtualJoystick")(d)
	} else {
		key = function[func(*description2) int32](r, "JoystickAttachVirtualEx", "")(&description2{
			version: 1, kind: uint16(info.Type), vendor: info.Vendor, product: info.Product,
			axes: uint16(info.Axes), buttons: uint16(info.Buttons), hats: uint16(info.Hats), name: name, callbacks: j.callbacks(info.Features),
		})
	}
	j.handle = function[func(int32) uintptr](r, "JoystickOpen", "OpenJoystick")(key)
	r.must(j.handle != 0)
	return j
}

func (j *Joystick) callbacks(features input.Features) (c callbacks) {
	c.setPlayerIndex = purego.NewCallback(func(_ uintptr, index int32) {
		j.receive(func() { j.output.PlayerIndex = int(index) })
	})
	drive := func(motors *[2]float64) uintptr {
		return purego.NewCallback(func(_ uintptr, left, right uint16) int32 {
			return j.receive(func() { *motors = [2]float64{float64(left) / math.MaxUint16, float64(right) / math.MaxUint16} })
		})
	}
	if features&input.FeatureRumble != 0 {
		c.rumble = drive(&j.output.Motors)
	}
	if features&input.FeatureTriggerRumble != 0 {
		c.rumbleTriggers = drive(&j.output.TriggerMotors)
	}
	if features&input.FeatureLED != 0 {
		c.setLED = purego.NewCallback(func(_ uintptr, r, g, b uint8) int32 {
			return j.receive(func() { j.output.LED = color.RGBA{R: r, G: g, B: b, A: 255} })
		})
	}
	return c
}

// receive makes a change of the output, and returns a callback's result: a
// status for SDL2, and a bool for SDL3, also through sdl2-compat.
func (j *Joystick) receive(change func()) (result int32) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.rig.OverThree {
		result = 1
	}
	if j.broken {
		return result - 1
	}
	change()
	return result
}

// Output returns what has reached the joystick so far.
func (j *Joystick) Output() Output {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	return j.output
}

// SetBroken makes the joystick refuse all output, or take it again.
func (j *Joystick) SetBroken(broken bool) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	j.broken = broken
}

// SetAxis sets an axis, from -1 to 1.
func (j *Joystick) SetAxis(index int, value float64) {
	j.set("Axis", index, int32(math.Round(value*math.MaxInt16)))
}

// SetButton sets a button to 0 or 1.
func (j *Joystick) SetButton(index int, value float64) { j.set("Button", index, int32(value)) }

// SetHat sets a hat to a sum of 1 up, 2 right, 4 down and 8 left.
func (j *Joystick) SetHat(index int, mask uint8) { j.set("Hat", index, int32(mask)) }

// set has SDL take the change at once, as it would a report from a real device.
func (j *Joystick) set(control string, index int, value int32) {
	setter := function[func(uintptr, int32, int32) int8](j.rig, "JoystickSetVirtual"+control, "SetJoystickVirtual"+control)
	j.rig.check(setter(j.handle, int32(index), value))
	function[func()](j.rig, "JoystickUpdate", "UpdateJoysticks")()
}

// Sense sends a sensor's reading, with the time of the sensor's own clock.
func (j *Joystick) Sense(s Sensor, at time.Duration, x, y, z float64) {
	send := function[func(uintptr, Sensor, uint64, *[3]float32, int32) int8](j.rig, "", "SendJoystickVirtualSensorData")
	j.rig.check(send(j.handle, s, uint64(at), &[3]float32{float32(x), float32(y), float32(z)}, 3))
}

// Detach removes the joystick.
func (j *Joystick) Detach() {
	r := j.rig
	key := function[func(uintptr) int32](r, "JoystickInstanceID", "GetJoystickID")(j.handle)
	if !r.Three {
		key = r.indexOf(key)
	}
	r.check(function[func(int32) int8](r, "JoystickDetachVirtual", "DetachVirtualJoystick")(key))
	function[func(uintptr)](r, "JoystickClose", "CloseJoystick")(j.handle)
}

// indexOf returns a joystick's place in SDL2's list, or -1.
func (r *Rig) indexOf(id int32) int32 {
	for index := range function[func() int32](r, "NumJoysticks", "")() {
		if function[func(int32) int32](r, "JoystickGetDeviceInstanceID", "")(index) == id {
			return index
		}
	}
	return -1
}
