package rig

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// A Display is an X server with no monitor and no window manager.
type Display struct {
	*Process
	Name string // the value for DISPLAY

	dir string // where it keeps its screen in a file, if it does
}

// OpenDisplay starts Xvfb with a size in pixels.
func OpenDisplay(width, height int) (*Display, error) { return openDisplay(width, height, "") }

func openDisplay(width, height int, dir string) (*Display, error) {
	path, err := exec.LookPath("Xvfb")
	if err != nil {
		return nil, errors.New("there is no Xvfb (Debian: xvfb and libgl1-mesa-dri)")
	}
	r, w, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer func() { _ = r.Close() }()

	var stderr strings.Builder
	cmd := exec.Command(path, "-displayfd", "3", "-nolisten", "tcp", "-noreset", "-screen", "0", fmt.Sprintf("%dx%dx24", width, height))
	if dir != "" {
		cmd.Args = append(cmd.Args, "-fbdir", dir)
	}
	cmd.ExtraFiles = []*os.File{w}
	cmd.Stderr = &stderr
	cmd.WaitDelay = time.Second
	xvfb, err := Spawn(cmd)
	_ = w.Close() // so that reading ends if Xvfb dies
	if err != nil {
		return nil, err
	}
	number, err := readLine(r) // which Xvfb writes once it is ready
	if err != nil {
		xvfb.Stop()
		return nil, fmt.Errorf("starting Xvfb: %w\n%s", err, &stderr)
	}
	return &Display{xvfb, ":" + number, dir}, nil
}

func readLine(r *os.File) (string, error) {
	if err := r.SetReadDeadline(time.Now().Add(Patience)); err != nil {
		return "", err
	}
	line, err := bufio.NewReader(r).ReadString('\n')
	return strings.TrimSpace(line), err
}

// StartDisplay is [OpenDisplay] for a test, with which the display ends. It calls
// [Missing] if there is no Xvfb.
func StartDisplay(tb testing.TB, width, height int) *Display {
	tb.Helper()
	Tool(tb, "Xvfb")
	d, err := openDisplay(width, height, tb.TempDir())
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(d.Stop)
	return d
}

// Do runs xdotool on the display, as in Do(t, "key", "Return"), and returns what it
// printed. Programs get such input as they get a real keyboard's or mouse's.
func (d *Display) Do(tb testing.TB, args ...string) string {
	tb.Helper()
	cmd := exec.Command(Tool(tb, "xdotool"), args...)
	cmd.Env = append(cmd.Environ(), "DISPLAY="+d.Name)
	out, err := Output(cmd)
	if err != nil {
		tb.Fatal(err)
	}
	return strings.TrimSpace(out)
}

// Picture returns what a display from [StartDisplay] shows.
func (d *Display) Picture(tb testing.TB) image.Image {
	tb.Helper()
	xwd, err := os.ReadFile(filepath.Join(d.dir, "Xvfb_screen0"))
	if err != nil {
		tb.Fatal(err)
	}
	// The file has a header of 32-bit fields, 12 bytes for each colour of a palette, and the pixels.
	field := func(i int) int { return int(binary.BigEndian.Uint32(xwd[4*i:])) }
	headerSize, width, height, stride, colors := field(0), field(4), field(5), field(12), field(19)
	picture, pixels := image.NewRGBA(image.Rect(0, 0, width, height)), xwd[headerSize+12*colors:]
	for y := range height {
		for x := range width {
			bgr := pixels[y*stride+4*x:]
			picture.SetRGBA(x, y, color.RGBA{bgr[2], bgr[1], bgr[0], 0xff})
		}
	}
	return picture
}
