package main_test

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/kernel"
	"github.com/ohashi-go/ohashi/internal/rig/uhid"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

const patience = 2 * time.Minute // for an emulated processor

func TestOnARealKernel(t *testing.T) {
	if !kernel.Inside() {
		sdlrig.Library(t)
		kernel.Run(t, "./cmd/ohashi")
		return
	}
	t.Run("with no device it says what to try", func(t *testing.T) {
		ohashi(t, nil, "devices", "-sdl").want(0).stderrHas("No gamepad", "Plug one in")
	})
	t.Run("with no permission it says what to try", noPermission)
	t.Run("devices lists a pad through Ebitengine", func(t *testing.T) {
		uinput.Plug(t, uinput.Xbox360())
		ohashi(t, nil, "devices").want(0).stdoutHas("Keyboard and mouse", "045e:028e", "standard pad")
	})
	t.Run("devices lists a large stick through SDL, and tames its name", func(t *testing.T) {
		stick := uinput.FortyButtonStick()
		stick.Name = "Odd\x1b[2JStick"
		uinput.Plug(t, stick)
		ohashi(t, nil, "devices", "-sdl").want(0).stdoutHas("Odd\uFFFD[2JStick", "buttons 40, hats 1", "raw only")
	})
	t.Run("watch records through Ebitengine", func(t *testing.T) { watchAndReplay(t) })
	t.Run("watch records through SDL", func(t *testing.T) { watchAndReplay(t, "-sdl") })
	t.Run("watch redraws a terminal", watchOnATerminal)
	t.Run("a DualSense shows its serial, battery and motion", dualSense)
}

func noPermission(t *testing.T) {
	uinput.Plug(t, uinput.Xbox360())
	program, err := os.ReadFile(binary(t))
	check(t, err)
	check(t, os.WriteFile("/ohashi", program, 0o755)) // where any user may run it
	cmd := exec.Command("/ohashi", "devices", "-sdl")
	cmd.Dir, cmd.SysProcAttr = "/", &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
	if out, err := cmd.CombinedOutput(); err != nil || !bytes.Contains(out, []byte("no permission")) {
		t.Errorf("%v: %s", err, out)
	}
}

func watchAndReplay(t *testing.T, flags ...string) {
	pad, other := uinput.Plug(t, uinput.Xbox360()), uinput.Plug(t, uinput.FlightStick())
	out, recording := createFile(t), filepath.Join(t.TempDir(), "recording")
	stop := startWatch(t, out, append(flags, "-record", recording, "360")...)
	await(t, out, "connected")
	other.Hat(1, 0)
	pad.Press(uinput.BtnSouth)
	await(t, out, "Joy.Button0 = 1")
	await(t, out, "Pad.South = 1")
	pad.Unplug()
	printed := await(t, out, "disconnected")
	stop()

	if strings.Count(printed, ": connected") != 1 {
		t.Errorf("the pattern must pick one device:\n%s", printed)
	}
	if text, err := os.ReadFile(recording); err != nil || !bytes.HasSuffix(text, []byte(" end\n")) {
		t.Errorf("the recording is not whole: %v\n%s", err, text)
	}
	ohashi(t, files{"table.toml": table}, "play", "-table", "table.toml", recording).
		want(0).stdoutHas("play.jump pressed", "play.jump canceled")
}

func dualSense(t *testing.T) {
	pad := uhid.PlugDualSense(t, "a0:5a:5c:00:00:01")
	pad.Charge, pad.Gyro = 4, [3]float64{0, -90, 0}
	ctx, cancel := context.WithCancel(t.Context())
	var reports sync.WaitGroup
	reports.Go(func() {
		for ; ctx.Err() == nil; time.Sleep(50 * time.Millisecond) {
			pad.Report(50 * time.Millisecond)
		}
	})
	defer reports.Wait()
	defer cancel()

	ohashi(t, nil, "devices").want(0).stdoutHas("a0:5a:5c:00:00:01", "45%", "motion")
	out, recording := createFile(t), filepath.Join(t.TempDir(), "recording")
	stop := startWatch(t, out, "-record", recording)
	await(t, out, "Joy.Gyro = 0,-90,0  Joy.Accel = 0,1,0")
	stop()
	if text, err := os.ReadFile(recording); err != nil || !bytes.Contains(text, []byte("0,-90,0")) {
		t.Errorf("the recording has no motion: %v\n%s", err, text)
	}

	t.Setenv("LD_LIBRARY_PATH", filepath.Join(sdlrig.Fetched(t), "lib")) // Debian's SDL2 reads no sensor's node
	out = createFile(t)
	stop = startWatch(t, openTerminal(t, out), "-sdl")
	await(t, out, "Gyro      0.0   -90.0     0.0 deg/s")
	stop()
}

func watchOnATerminal(t *testing.T) {
	pad, out := uinput.Plug(t, uinput.Xbox360()), createFile(t)
	stop := startWatch(t, openTerminal(t, out), "-sdl")
	await(t, out, "Pressed      -")
	pad.Move(uinput.AbsX, 1)
	pad.Hat(1, -1)
	pad.Press(uinput.BtnSouth)
	for _, want := range []string{"Axis0  ........|########  1.00", "LeftStick.X  ........|########", "Hat0   Up+Right", "[ 0]", "Pressed      South"} {
		await(t, out, want)
	}
	stop()
	await(t, out, "\x1b[?1049l") // the terminal is as it was
}

// openTerminal returns a terminal whose output is copied to a file.
func openTerminal(t *testing.T, copyTo *os.File) *os.File {
	check(t, os.MkdirAll("/dev/pts", 0o755))
	check(t, unix.Mount("devpts", "/dev/pts", "devpts", 0, ""))
	outer, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	check(t, err)
	check(t, unix.IoctlSetPointerInt(int(outer.Fd()), unix.TIOCSPTLCK, 0))
	number, err := unix.IoctlGetInt(int(outer.Fd()), unix.TIOCGPTN)
	check(t, err)
	inner, err := os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	check(t, err)
	t.Cleanup(func() { _, _ = inner.Close(), outer.Close() })
	go func() { _, _ = outer.WriteTo(copyTo) }() // until the terminal closes
	return inner
}

// startWatch returns what presses Ctrl-C and waits for a clean end.
func startWatch(t *testing.T, out *os.File, args ...string) (stop func()) {
	cmd := exec.Command(binary(t), append([]string{"watch"}, args...)...)
	cmd.Stdout, cmd.Stderr = out, os.Stderr
	process, err := rig.Spawn(cmd)
	check(t, err)
	t.Cleanup(process.Stop)
	return func() {
		check(t, cmd.Process.Signal(os.Interrupt))
		check(t, process.Wait(patience))
	}
}

func createFile(t *testing.T) *os.File {
	f, err := os.Create(filepath.Join(t.TempDir(), "out"))
	check(t, err)
	t.Cleanup(func() { _ = f.Close() })
	return f
}

// await returns the text of a file once it holds want.
func await(t *testing.T, f *os.File, want string) string {
	t.Helper()
	for start := time.Now(); ; time.Sleep(100 * time.Millisecond) {
		text, err := os.ReadFile(f.Name())
		check(t, err)
		if strings.Contains(string(text), want) {
			return string(text)
		}
		if time.Since(start) > patience {
			t.Fatalf("no %q in %q", want, text)
		}
	}
}

func TestDevicesSaysWhichSDLItLoaded(t *testing.T) {
	sdlrig.Library(t)
	ohashi(t, nil, "devices", "-sdl").want(0).stdoutHas("SDL ")
	t.Setenv("LD_LIBRARY_PATH", filepath.Join(sdlrig.Fetched(t), "lib")) // which has an SDL2 too
	ohashi(t, nil, "devices", "-sdl").want(0).stdoutHas("SDL 3.")
}

func TestWithNoDisplayTheSDLFlagIsSuggested(t *testing.T) {
	t.Setenv("DISPLAY", "")
	ohashi(t, nil, "devices").want(1).stderrHas("needs a display", "-sdl")
	r := ohashi(t, nil, "watch", "-record", "r.txt").want(1).stderrHas("needs a display", "-sdl")
	if _, err := os.Stat(filepath.Join(r.dir, "r.txt")); err == nil {
		t.Error("an empty recording is left behind")
	}
}
