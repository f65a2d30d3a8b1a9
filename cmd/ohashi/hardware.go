package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/sdl"
)

// settleTicks is how long some systems take to announce the devices that are there.
const settleTicks = 20

// errStop is how a tick ends the loop.
var errStop = ebiten.Termination

// hardware is the real devices, as devices and watch see them.
type hardware struct {
	useSDL     bool
	sdlVersion string // once it is loaded
	hub        *input.Hub
}

func (h *hardware) define(flags *flag.FlagSet) {
	flags.BoolVar(&h.useSDL, "sdl", false, "read devices through SDL3 or SDL2, which knows more of them and needs no display")
}

// open makes the hub, which the caller closes.
func (h *hardware) open() error {
	var backend input.Backend = &input.Ebitengine{}
	if h.useSDL {
		pads, err := sdl.Open(nil)
		if err != nil {
			return fmt.Errorf("%w\ninstall SDL3 or SDL2 (on Debian, libsdl2-2.0-0), or leave out -sdl", err)
		}
		backend, h.sdlVersion = pads, pads.Version()
	}
	mappings, err := readMappings("")
	h.hub = input.NewHub(nil, &input.Options{Backends: []input.Backend{backend}, Mappings: mappings, IgnoreFocus: true})
	return err
}

// loop updates the hub 60 times a second, and calls tick after each update until
// that returns an error. A process can run it once.
func (h *hardware) loop(tick func() error) error {
	var ended error
	update := func() error {
		h.hub.Update()
		ended = tick()
		return ended
	}
	if h.useSDL {
		ticker := time.NewTicker(time.Second / ebiten.DefaultTPS)
		defer ticker.Stop()
		for update() == nil {
			<-ticker.C
		}
	} else if err := hiddenGame(update).run(); err != nil && ended == nil {
		return fmt.Errorf("Ebitengine needs a display, and could not use one: %w\n"+ //nolint:staticcheck // a name
			"run this on a desktop, with DISPLAY set on Linux, or add -sdl, which needs none", err)
	}
	if errors.Is(ended, errStop) {
		return nil
	}
	return ended
}

// hiddenGame is an Update. Ebitengine polls devices only while a game runs.
type hiddenGame func() error

func (g hiddenGame) run() error {
	ebiten.SetWindowTitle("ohashi")
	ebiten.SetWindowSize(64, 64)
	ebiten.SetWindowVisible(false)
	ebiten.SetScreenClearedEveryFrame(false)
	return ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{InitUnfocused: true, SkipTaskbar: true})
}

func (g hiddenGame) Update() error            { return g() }
func (hiddenGame) Draw(*ebiten.Image)         {}
func (hiddenGame) Layout(int, int) (int, int) { return 1, 1 }

func gamepads(devices []*input.Device) []*input.Device {
	var pads []*input.Device
	for _, d := range devices {
		if d.Info().Class == input.Gamepad {
			pads = append(pads, d)
		}
	}
	return pads
}

// noGamepadAdvice says that none was found, and what to try.
func (h *hardware) noGamepadAdvice() []string {
	lines := []string{"No gamepad or joystick was found."}
	if n := forbiddenDevices(); n > 0 {
		lines = append(lines,
			fmt.Sprintf("You have no permission to read %d of /dev/input/event*.", n),
			"If yours is among them, add a udev rule for it, or join the group \"input\"",
			"(sudo usermod -aG input $USER) and log in again.")
	}
	lines = append(lines, "Plug one in or pair it, and press one of its buttons.")
	if !h.useSDL {
		lines = append(lines, "A device with more than 32 buttons shows only with -sdl.")
	}
	return lines
}

// forbiddenDevices counts the input devices that this user may not read. On most
// desktops keyboards and mice are among them, so it matters only if a pad is missing.
func forbiddenDevices() (count int) {
	if runtime.GOOS != "linux" {
		return 0
	}
	paths, _ := filepath.Glob("/dev/input/event*") // the pattern is well formed
	for _, path := range paths {
		if f, err := os.Open(path); err == nil {
			_ = f.Close() // nothing was written
		} else if errors.Is(err, fs.ErrPermission) {
			count++
		}
	}
	return count
}

func advise(lines []string) {
	for _, line := range lines {
		fmt.Fprintln(os.Stderr, line)
	}
}
