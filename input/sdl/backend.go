package sdl

import (
	"errors"
	"fmt"
	"runtime"
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// Options configures [Open]. The zero value works.
type Options struct {
	// Library is the path or file name of SDL2's shared library. The default is
	// its usual name on this system: libSDL2-2.0.so.0, SDL2.dll, or on macOS the
	// framework or libSDL2-2.0.0.dylib.
	Library string
}

// Backend is an [input.Backend] for the gamepads that SDL finds. It serves one hub.
type Backend struct {
	sdl    *library
	thread *thread // nil once closed
	port   *input.Port
	poll   func() // b.update, kept because making it allocates

	joysticks []*joystick
	events    []event
	relist    bool // the joysticks may not match SDL's
	rescan    bool
}

// Open loads and starts SDL 2.0.9 or later. A process can have one Backend open
// at a time. In a browser, on a phone and in a 32-bit program, the error
// wraps [errors.ErrUnsupported]. options may be nil.
func Open(options *Options) (*Backend, error) {
	if options == nil {
		options = &Options{}
	}
	sdl, err := load(options.Library)
	if err != nil {
		return nil, fmt.Errorf("sdl: %w", err)
	}
	b := &Backend{sdl: sdl, thread: &thread{}, events: make([]event, 128), relist: true}
	b.poll = b.update
	if runtime.GOOS != "linux" {
		b.thread.dedicate()
	}
	b.thread.do(func() { err = b.start() })
	if err != nil {
		b.thread.stop()
		return nil, fmt.Errorf("sdl: %w", err)
	}
	return b, nil
}

func (b *Backend) start() error {
	if b.sdl.WasInit(initJoystick) != 0 { // two readers would take each other's events
		return errors.New("SDL's joysticks are already in use in this process")
	}
	b.sdl.SetHint("SDL_NO_SIGNAL_HANDLERS", "1")               // signals are Go's
	b.sdl.SetHint("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS", "1") // the focus is the hub's
	b.sdl.SetHint("SDL_JOYSTICK_THREAD", "1")                  // nothing else pumps SDL's messages on Windows
	b.sdl.SetHint("SDL_GAMECONTROLLER_USE_BUTTON_LABELS", "0") // south is a place, on Nintendo's pads too
	return b.sdl.check("starting SDL", b.sdl.InitSubSystem(initGameController))
}

// Poll implements [input.Backend].
func (b *Backend) Poll(port *input.Port) {
	if b.thread != nil {
		b.port = port
		port.ClaimGamepads()
		b.thread.do(b.poll)
	}
}

// Rescan has the next poll try again the devices that could not be opened, and
// reconnect those whose description or mapping has changed.
func (b *Backend) Rescan() { b.rescan = true }

// Close implements [input.Backend]. Closing twice does nothing.
func (b *Backend) Close() error {
	if b.thread == nil {
		return nil
	}
	b.thread.do(func() {
		for _, j := range b.joysticks {
			j.close()
		}
		b.sdl.QuitSubSystem(initGameController)
	})
	b.thread.stop()
	b.thread, b.joysticks = nil, nil
	return nil
}

func (b *Backend) update() {
	b.pump()
	if b.relist || b.rescan {
		b.matchJoysticks()
		b.pump() // SDL reads a joystick's first state on the update after opening it
	}
	for _, j := range b.joysticks {
		j.readQuietAxes()
	}
}

// pump has SDL read the devices, and takes its events. It leaves out
// SDL_PumpEvents, which belongs to the thread of a window.
func (b *Backend) pump() {
	b.sdl.JoystickUpdate()
	for n := len(b.events); n == len(b.events); {
		n = int(b.sdl.PeepEvents(&b.events[0], int32(len(b.events)), getEvent, joyAxisMotion, lastControllerEvent))
		for i := range n {
			b.dispatch(&b.events[i])
		}
	}
}

func (b *Backend) dispatch(e *event) {
	if e.kind == joyDeviceAdded || e.kind == joyDeviceRemoved {
		b.relist = true
	} else if j := b.joystick(e.which); j != nil {
		j.take(e)
	}
}

func (b *Backend) joystick(id int32) *joystick {
	for _, j := range b.joysticks {
		if j.id == id {
			return j
		}
	}
	return nil
}

// matchJoysticks closes what has left SDL's list, and opens what is new there.
func (b *Backend) matchJoysticks() {
	b.sdl.LockJoysticks() // so that the indexes hold
	defer b.sdl.UnlockJoysticks()
	var ids []int32
	for index := range b.sdl.NumJoysticks() {
		ids = append(ids, b.sdl.JoystickGetDeviceInstanceID(index))
	}
	b.joysticks = slices.DeleteFunc(b.joysticks, func(j *joystick) bool {
		index := slices.Index(ids, j.id)
		stale := index < 0 || b.rescan && b.sdl.describe(j.handle, int32(index)) != j.description
		if stale {
			j.close()
		}
		return stale
	})
	for index, id := range ids {
		if b.joystick(id) == nil {
			b.connect(int32(index), id)
		}
	}
	b.relist, b.rescan = false, false
}

// connect leaves out a device that cannot be opened or finds the hub full. The
// next change of the list tries it again.
func (b *Backend) connect(index, id int32) {
	handle := b.sdl.JoystickOpen(index)
	if handle == 0 {
		return
	}
	j, err := newJoystick(output{b.sdl, b.thread, handle}, id, b.sdl.describe(handle, index))
	if err != nil || b.port.Connect(j.feed) != nil {
		b.sdl.JoystickClose(handle)
		return
	}
	j.readSwitches()
	b.joysticks = append(b.joysticks, j)
}
