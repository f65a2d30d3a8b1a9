package uinput

// A Key is an EV_KEY code. Programs number a device's buttons in the order of
// their codes.
type Key uint16

// Buttons, with the codes of linux/input-event-codes.h.
const (
	BtnLeft Key = 0x110

	BtnTrigger Key = 0x120 // the first of a joystick's sixteen

	BtnSouth  Key = 0x130
	BtnEast   Key = 0x131
	BtnX      Key = 0x133 // the west button of an Xbox pad
	BtnY      Key = 0x134 // the north button of an Xbox pad
	BtnTL     Key = 0x136
	BtnTR     Key = 0x137
	BtnTL2    Key = 0x138
	BtnTR2    Key = 0x139
	BtnSelect Key = 0x13a
	BtnStart  Key = 0x13b
	BtnMode   Key = 0x13c
	BtnThumbL Key = 0x13d
	BtnThumbR Key = 0x13e

	BtnToolFinger    Key = 0x145
	BtnToolQuintTap  Key = 0x148
	BtnTouch         Key = 0x14a
	BtnToolDoubleTap Key = 0x14d
	BtnToolTripleTap Key = 0x14e
	BtnToolQuadTap   Key = 0x14f

	BtnTriggerHappy Key = 0x2c0 // the first of forty more for joysticks
)

// JoyButton returns the code of a joystick's button n, from 0 to 55.
func JoyButton(n int) Key {
	if n < 16 {
		return BtnTrigger + Key(n)
	}
	return BtnTriggerHappy + Key(n-16)
}

// An Abs is an EV_ABS code. Programs number a device's axes in the order of
// their codes, leaving out the hats.
type Abs uint16

// Axes, with the codes of linux/input-event-codes.h.
const (
	AbsX        Abs = 0x00
	AbsY        Abs = 0x01
	AbsZ        Abs = 0x02 // the left trigger of an Xbox pad
	AbsRX       Abs = 0x03
	AbsRY       Abs = 0x04
	AbsRZ       Abs = 0x05 // the right trigger of an Xbox pad
	AbsThrottle Abs = 0x06
	AbsHat0X    Abs = 0x10
	AbsHat0Y    Abs = 0x11

	AbsMTSlot       Abs = 0x2f
	AbsMTPositionX  Abs = 0x35
	AbsMTPositionY  Abs = 0x36
	AbsMTToolType   Abs = 0x37
	AbsMTTrackingID Abs = 0x39
)

// The EV_REL codes of a trackball.
const (
	relX = 0x00
	relY = 0x01
)

// A Prop is an INPUT_PROP code, a hint at what kind of device this is.
type Prop uint16

// Properties, with the codes of linux/input-event-codes.h.
const (
	PropPointer       Prop = 0x00
	PropButtonPad     Prop = 0x02
	PropAccelerometer Prop = 0x06
)
