package vm

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// ErrNoDisplay means that this machine cannot host a guest.
var ErrNoDisplay = errors.New("no display to host a game on")

// openDisplay starts Xvfb if the process has no display, and points DISPLAY at
// it. The process is nil if none was needed.
func openDisplay() (*rig.Process, error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" || os.Getenv("DISPLAY") != "" {
		return nil, nil
	}
	path, err := exec.LookPath("Xvfb")
	if err != nil {
		return nil, errors.New("DISPLAY is not set and Xvfb is not installed (Debian: xvfb and libgl1-mesa-dri)")
	}
	r, w, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer func() { _ = r.Close() }()

	var stderr strings.Builder
	cmd := exec.Command(path, "-displayfd", "3", "-nolisten", "tcp", "-noreset", "-screen", "0", "640x480x24")
	cmd.ExtraFiles = []*os.File{w}
	cmd.Stderr = &stderr
	cmd.WaitDelay = time.Second
	xvfb, err := rig.Spawn(cmd)
	_ = w.Close() // so that reading ends if Xvfb dies
	if err != nil {
		return nil, err
	}
	if err := adoptDisplay(r); err != nil {
		xvfb.Stop()
		return nil, fmt.Errorf("starting Xvfb: %w\n%s", err, &stderr)
	}
	return xvfb, nil
}

// adoptDisplay reads the number that Xvfb writes once it is ready.
func adoptDisplay(r *os.File) error {
	if err := r.SetReadDeadline(time.Now().Add(defaultTimeout)); err != nil {
		return err
	}
	number, err := bufio.NewReader(r).ReadString('\n')
	if err != nil {
		return err
	}
	return os.Setenv("DISPLAY", ":"+strings.TrimSpace(number))
}
