package sdl

import (
	"structs"
	"unsafe"
)

// The kinds of event, which both versions number alike.
const (
	joyAxisMotion    = 0x600
	joyBallMotion    = 0x601
	joyHatMotion     = 0x602
	joyButtonDown    = 0x603
	joyButtonUp      = 0x604
	joyDeviceAdded   = 0x605
	joyDeviceRemoved = 0x606
	sensorUpdate     = 0x659
	lastGamepadEvent = 0x6ff
)

// controlEvent is what follows the header in a joystick's events.
type controlEvent struct {
	_     structs.HostLayout
	which int32 // the joystick's instance id
	index uint8 // of the axis, ball, hat or button
	state uint8 // of a hat or button
	_     uint16
	x, y  int16 // an axis's value, or a ball's movement
}

// sensorEvent is what follows the header in a sensorUpdate.
type sensorEvent struct {
	_      structs.HostLayout
	which  int32
	sensor int32
	data   [3]float32
	stamp  uint64 // by the sensor's clock
}

// event is one SDL_Event, in words, which have its alignment.
type event struct {
	words  []uint64
	header int // in words
}

func (e event) kind() uint32           { return *(*uint32)(unsafe.Pointer(&e.words[0])) }
func (e event) control() *controlEvent { return (*controlEvent)(unsafe.Pointer(&e.words[e.header])) }
func (e event) sensor() *sensorEvent   { return (*sensorEvent)(unsafe.Pointer(&e.words[e.header])) }

// eventQueue takes the joysticks' events from SDL, a batch at a time.
type eventQueue struct {
	sdl          *library
	size, header int // of an event, in words
	batch        []uint64
}

const batchSize = 128

func newEventQueue(sdl *library) eventQueue {
	size, header := sdl.eventLayout()
	return eventQueue{sdl, size / 8, header / 8, make([]uint64, batchSize*size/8)}
}

// drain hands over each waiting event, in order. It is valid only during the call.
func (q *eventQueue) drain(take func(event)) {
	for n := batchSize; n == batchSize; {
		n = int(q.sdl.PeepEvents(&q.batch[0], batchSize, getEvent, joyAxisMotion, lastGamepadEvent))
		for i := range n {
			take(event{q.batch[i*q.size:], q.header})
		}
	}
}
