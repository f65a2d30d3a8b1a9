package sdl_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/sdl"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
)

// sdlWithout returns a copy of the system's SDL that lacks some functions.
func sdlWithout(t *testing.T, symbols ...string) string {
	t.Helper()
	sdlrig.Need(t)
	maps, err := os.ReadFile("/proc/self/maps")
	if err != nil {
		t.Fatal(err)
	}
	lib, err := os.ReadFile(string(regexp.MustCompile(`/.*/libSDL2-2\.0\.so.*`).Find(maps)))
	if err != nil {
		t.Fatal(err)
	}
	for _, symbol := range symbols {
		lib = bytes.ReplaceAll(lib, []byte(symbol+"\x00"), []byte("OLD"+symbol[3:]+"\x00"))
	}
	path := filepath.Join(t.TempDir(), "old.so")
	if err := os.WriteFile(path, lib, 0o755); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantOpenError(t *testing.T, library, want string) {
	t.Helper()
	b, err := sdl.Open(&sdl.Options{Library: library})
	if b != nil || err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), library) {
		t.Errorf("got %v, want an error with %q and %q", err, library, want)
	}
}

func TestAWrongLibraryIsAClearError(t *testing.T) {
	wantOpenError(t, filepath.Join(t.TempDir(), "missing.so"), "cannot load the SDL2 library")
	wantOpenError(t, "./doc.go", "cannot load the SDL2 library")
	wantOpenError(t, sdlWithout(t, "SDL_JoystickRumble"), "has no SDL_JoystickRumble: want SDL2, version 2.0.9 or later")
}

func TestWhatAnOldSDLLacksIsUnsupported(t *testing.T) {
	var recent []string
	for _, f := range sdl.Functions() {
		if f.Since != "" {
			recent = append(recent, f.Symbol)
		}
	}
	d := newDesk(t, sdlWithout(t, recent...), padInfo)
	d.device.SetPlayerIndex(3)
	d.joystick.SetButton(0, 1)
	d.hub.Update()
	if info := d.device.Info(); info.Features != input.FeatureRumble || !d.device.Pressed(input.PadSouth) {
		t.Errorf("got %+v", info)
	}
	if err := d.device.Rumble(shake); err != nil || d.joystick.Motors[0] != 1 {
		t.Errorf("the motors run at %v (%v)", d.joystick.Motors, err)
	}
	d.Attach(stickInfo)
	d.find(t, stickInfo.Name)
	if err := d.device.Rumble(shake); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("with no motors, got %v", err)
	}
}

func TestSerialAndBatteryComeFromSDL(t *testing.T) {
	library := filepath.Join(t.TempDir(), "wireless.so")
	compile(t, "-shared", "-fPIC", "-o", library, "testdata/wireless.c", "-lSDL2")
	d := newDesk(t, library, stickInfo)
	if got := d.device.Info().Serial; got != "a0-5a-5c" {
		t.Errorf("the serial is %q", got)
	}
	for level, want := range []input.Battery{{Level: 0.05}, {Level: 0.2}, {Level: 0.7}, {Level: 1}, {Level: 1, Wired: true}} {
		d.joystick.SetHat(0, uint8(level))
		if got, err := d.device.Battery(); got != want || err != nil {
			t.Errorf("got %+v (%v), want %+v", got, err, want)
		}
	}
	d.joystick.SetHat(0, 5)
	if _, err := d.device.Battery(); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("for an unknown level, got %v", err)
	}
}
