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
	// Library is the path or file name of SDL3's or SDL2's shared library. The
	// default is SDL3 under its usual name on this system, such as libSDL3.so.0
	// or SDL3.dll, and failing that SDL2.
	Library string
	// EnhancedReports gives PS4 and PS5 pads their rumble, light and motion over
	// Bluetooth, and under SDL3 gives Switch pads their motion there. It is off by
	// default, because a PlayStation pad then stays in a mode that programs which
	// read it through DirectInput do not understand, until it is switched off.
	EnhancedReports bool
}

// Backend is an [input.Backend] for the gamepads that SDL finds. It serves one hub.
type Backend struct {
	sdl    *library
	thread *thread // nil once closed
	port   *input.Port
	poll   func() // b.update, kept because making it allocates

	joysticks []*joystick
	events    eventQueue
	relist    bool // the joysticks may not match SDL's
	rescan    bool
}

// Open loads and starts SDL3, or SDL 2.0.9 or later. A process can have one
// Backend open at a time. In a browser, on a phone and in a 32-bit program, the
// error wraps [errors.ErrUnsupported]. options may be nil.
func Open(options *Options) (*Backend, error) {
	if options == nil {
		options = &Options{}
	}
	sdl, err := load(options.Library)
	if err != nil {
		return nil, fmt.Errorf("sdl: %w", err)
	}
	b := &Backend{sdl: sdl, thread: &thread{}, events: newEventQueue(sdl), relist: true}
	b.poll = b.update
	if runtime.GOOS != "linux" {
		b.thread.dedicate()
	}
	b.thread.do(func() { err = b.start(options) })
	if err != nil {
		b.thread.stop()
		return nil, fmt.Errorf("sdl: %w", err)
	}
	return b, nil
}

func (b *Backend) start(options *Options) error {
	if b.sdl.WasInit(initJoystick) != 0 { // two readers would take each other's events
		return errors.New("SDL's joysticks are already in use in this process")
	}
	b.sdl.SetHint("SDL_NO_SIGNAL_HANDLERS", "1")               // signals are Go's
	b.sdl.SetHint("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS", "1") // the focus is the hub's
	b.sdl.SetHint("SDL_JOYSTICK_THREAD", "1")                  // nothing else pumps SDL's messages on Windows
	b.sdl.SetHint("SDL_GAMECONTROLLER_USE_BUTTON_LABELS", "0") // south is a place, on Nintendo's pads too
	enhanced := "0"
	if options.EnhancedReports {
		enhanced = "1"
	}
	b.sdl.SetHint("SDL_JOYSTICK_ENHANCED_REPORTS", enhanced)
	b.sdl.SetHint("SDL_JOYSTICK_HIDAPI_PS4_RUMBLE", enhanced) // SDL2's name, which covers the PS5 too
	return b.sdl.check("starting SDL", b.sdl.InitSubSystem(initGamepad))
}

// Version returns the version of the SDL that was loaded, such as "3.4.18".
// From 2.32.50 on, an SDL2 is sdl2-compat, a layer over SDL3.
func (b *Backend) Version() string { return b.sdl.version().String() }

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
		b.sdl.QuitSubSystem(initGamepad)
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
		j.finishPoll()
	}
}

// pump has SDL read the devices, and takes its events. It leaves out
// SDL_PumpEvents, which belongs to the thread of a window.
func (b *Backend) pump() {
	dispatchWindowMessages()
	b.sdl.UpdateJoysticks()
	b.events.drain(b.dispatch)
}

func (b *Backend) dispatch(e event) {
	if kind := e.kind(); kind == joyDeviceAdded || kind == joyDeviceRemoved {
		b.relist = true
	} else if j := b.joystick(e.control().which); j != nil {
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
	b.sdl.LockJoysticks()
	defer b.sdl.UnlockJoysticks()
	list := b.sdl.list(&b.sdl.functions)
	b.joysticks = slices.DeleteFunc(b.joysticks, func(j *joystick) bool {
		at := slices.IndexFunc(list, func(l listed) bool { return l.id == j.id })
		stale := at < 0 || b.rescan && b.sdl.describe(j.handle, list[at].key, j.sensors != nil) != j.description
		if stale {
			j.close()
		}
		return stale
	})
	for _, l := range list {
		if b.joystick(l.id) == nil {
			b.connect(l)
		}
	}
	b.relist, b.rescan = false, false
}

// connect leaves out a device that cannot be opened or finds the hub full. The
// next change of the list tries it again.
func (b *Backend) connect(l listed) {
	motion := openSensors(b.sdl, l.key)
	handle := b.sdl.OpenJoystick(l.key)
	if handle == 0 {
		motion.close()
		return
	}
	j, err := newJoystick(opened{b.sdl, b.thread, handle, l.id}, b.sdl.describe(handle, l.key, motion != nil))
	if err != nil || b.port.Connect(j.feed) != nil {
		motion.close()
		b.sdl.CloseJoystick(handle)
		return
	}
	j.start(motion)
	b.joysticks = append(b.joysticks, j)
}
