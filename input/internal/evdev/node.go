package evdev

import (
	"structs"
	"unsafe"
)

// event is struct input_event.
type event struct {
	_                     structs.HostLayout
	seconds, microseconds uint // when the kernel took it
	kind, code            uint16
	value                 int32
}

// axisInfo is struct input_absinfo.
type axisInfo struct {
	_                                 structs.HostLayout
	value, min, max, _, _, resolution int32
}

// A node is a device's open file, with a queue of events of its own.
type node struct {
	fd     int
	events [64]event
}

// drain hands over each waiting event. It returns false once the device has gone.
func (n *node) drain(take func(*event)) (present bool) {
	const size = int(unsafe.Sizeof(event{}))
	for {
		read, present := n.read(unsafe.Slice((*byte)(unsafe.Pointer(&n.events)), size*len(n.events)))
		for i := range read / size {
			take(&n.events[i])
		}
		if read < size*len(n.events) {
			return present
		}
	}
}

// Numbers of the requests EVIOCGKEY and EVIOCGABS.
const (
	getKeys = 0x18
	getAxis = 0x40
)

func (n *node) axis(code int) (info axisInfo, ok bool) {
	ok = n.get(getAxis+code, unsafe.Pointer(&info), unsafe.Sizeof(info))
	return info, ok
}

// keys returns a bit for each key that is down, in machine words.
func (n *node) keys() (down [keyCount / 8 / unsafe.Sizeof(uint(0))]uint) {
	n.get(getKeys, unsafe.Pointer(&down), unsafe.Sizeof(down)) // a device that has gone has none
	return down
}
