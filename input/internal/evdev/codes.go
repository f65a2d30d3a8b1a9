package evdev

// Codes from Linux's input-event-codes.h and input.h.
const (
	evSyn = 0x00
	evAbs = 0x03
	evMsc = 0x04

	synReport    = 0
	synDropped   = 3
	mscTimestamp = 5

	propPointer       = 0x00
	propDirect        = 0x01
	propAccelerometer = 0x06

	btnMisc     = 0x100
	btnLeft     = 0x110
	btnJoystick = 0x120
	btnToolPen  = 0x140
	btnTouch    = 0x14a
	keyCount    = 0x300

	absX     = 0x00
	absRX    = 0x03
	absRZ    = 0x05
	absHat0X = 0x10
	absCount = 0x40
	maxHats  = 4

	ffRumble = 0x50
)
