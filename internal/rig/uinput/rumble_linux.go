package uinput

import (
	"encoding/binary"
	"errors"
	"math"
	"os"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

const rumbleLimit = 30 * time.Second

// A Rumble is an order to a device's motors. The zero value stops them.
type Rumble struct {
	Strong, Weak float64 // 0..1
	Duration     time.Duration
}

// NextRumble returns the oldest order that it has not returned yet. It fails
// the test if none comes in 30 seconds.
func (d *Device) NextRumble() Rumble {
	d.tb.Helper()
	for deadline := time.Now().Add(rumbleLimit); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		if r, ok := d.motors.pop(); ok {
			return r
		}
	}
	d.tb.Fatalf("%s got no rumble in %v", d.model.Name, rumbleLimit)
	return Rumble{}
}

// motors answers the kernel for a device. A program that uploads an effect
// blocks until it gets that answer, so this needs its own goroutine.
type motors struct {
	file    *os.File
	effects map[uint16]Rumble // by id
	ended   chan error

	mu     sync.Mutex
	orders []Rumble
}

func startMotors(file *os.File) *motors {
	m := &motors{file: file, effects: map[uint16]Rumble{}, ended: make(chan error, 1)}
	go func() { m.ended <- m.serve() }()
	return m
}

// wait returns once the file is closed, with any failure before that.
func (m *motors) wait() error {
	if err := <-m.ended; !errors.Is(err, os.ErrClosed) {
		return err
	}
	return nil
}

func (m *motors) serve() error {
	for {
		var e event
		if err := binary.Read(m.file, binary.NativeEndian, &e); err != nil {
			return err
		}
		if err := m.handle(e); err != nil {
			return err
		}
	}
}

func (m *motors) handle(e event) error {
	switch {
	case e.Type == evUinput && e.Code == uiFFUpload:
		return m.store(&upload{Request: e.Value})
	case e.Type == evUinput && e.Code == uiFFErase:
		request := &erase{Request: e.Value}
		return errors.Join(ioctlStruct(m.file, uiBeginFFErase, request), ioctlStruct(m.file, uiEndFFErase, request))
	case e.Type == unix.EV_FF && e.Value > 0:
		m.push(m.effects[e.Code])
	case e.Type == unix.EV_FF:
		m.push(Rumble{})
	}
	return nil
}

func (m *motors) store(request *upload) error {
	if err := ioctlStruct(m.file, uiBeginFFUpload, request); err != nil {
		return err
	}
	e := request.Effect
	m.effects[e.ID] = Rumble{
		Strong:   float64(e.Strong) / math.MaxUint16,
		Weak:     float64(e.Weak) / math.MaxUint16,
		Duration: time.Duration(e.Milliseconds) * time.Millisecond,
	}
	return ioctlStruct(m.file, uiEndFFUpload, request)
}

func (m *motors) push(r Rumble) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.orders = append(m.orders, r)
}

func (m *motors) pop() (Rumble, bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if len(m.orders) == 0 {
		return Rumble{}, false
	}
	r := m.orders[0]
	m.orders = m.orders[1:]
	return r, true
}
