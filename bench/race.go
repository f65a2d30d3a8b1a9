package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/ohashi-go/ohashi/bench/internal/engine"
	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
	"github.com/ohashi-go/ohashi/internal/rig"
)

// windowRounds is twice the six orders that contenders run in.
const windowRounds = 12

// raceFigures are those of the standard load in a real window.
type raceFigures struct {
	paced, warm                    [timing.Contenders]timing.Summary
	allocs                         [timing.Contenders]float64 // a tick
	toDirect, toFloor, p99ToDirect gate.Figure
	ticks, presses                 int // for each contender
}

// measureWindows measures all that needs a display.
func (r *report) measureWindows(p plan) (err error) {
	dir, err := os.MkdirTemp("", "ohashi-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if runtime.GOOS != "linux" {
		r.leaveOut("the race with direct and floor: its pads are in Ebitengine's Linux backend")
	} else if err := r.measureRace(filepath.Join(dir, "race"), p.windows); err != nil {
		return err
	}
	if !p.keyboard {
		return nil
	}
	log.Print("timing a player on the keyboard for 14 s")
	program := filepath.Join(dir, "keyboard.exe")
	if err := rig.Build("./bench/internal/keyboard", program, nil); err != nil {
		return err
	}
	r.window, err = runWindow[*timing.Window](program)
	return err
}

// measureRace runs several processes, since where one's memory lands sways its
// times for as long as it lives.
func (r *report) measureRace(program string, windows int) (err error) {
	log.Print("building the race on a scratch copy of Ebitengine")
	if err := engine.Build("./bench/internal/race", program); err != nil {
		return err
	}
	races := make([]timing.Race, windows)
	for i := range races {
		log.Printf("racing ohashi, direct and floor: window %d of %d", i+1, windows)
		races[i], err = runWindow[timing.Race](program, fmt.Sprint("-rounds=", windowRounds), "-inject="+r.fault)
		if err != nil {
			return err
		}
	}
	r.race, err = sumUp(races)
	return err
}

// runWindow runs a program to its end, and decodes what it printed.
func runWindow[T timing.Race | *timing.Window](program string, args ...string) (result T, err error) {
	const limit = 3 * time.Minute // some twenty times its due
	var stdout, stderr strings.Builder
	cmd := exec.Command(program, args...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	process, err := rig.Spawn(cmd)
	if err != nil {
		return result, err
	}
	if err := process.Wait(limit); err != nil {
		return result, fmt.Errorf("%s: %w\n%s", filepath.Base(program), err, &stderr)
	}
	err = json.Unmarshal([]byte(stdout.String()), &result)
	return result, err
}

func sumUp(races []timing.Race) (*raceFigures, error) {
	f := &raceFigures{}
	var paced [timing.Contenders]timing.Samples
	for contender := range timing.Contenders {
		var warm timing.Samples
		for _, race := range races {
			result := race[contender]
			paced[contender], warm = append(paced[contender], result.Paced...), append(warm, result.Warm...)
			f.allocs[contender] = max(f.allocs[contender], result.Allocations)
			if contender == timing.Ohashi {
				f.presses += result.Presses
			}
		}
		f.paced[contender], f.warm[contender] = paced[contender].Summary(), warm.Summary()
	}
	if f.warm[timing.Floor].Median == 0 {
		return nil, errors.New("this system's clock is too coarse to time a single tick")
	}
	f.toDirect = gate.MedianRatio(paced[timing.Ohashi], paced[timing.Direct], timing.TurnTicks)
	f.toFloor = gate.MedianRatio(paced[timing.Ohashi], paced[timing.Floor], timing.TurnTicks)
	f.p99ToDirect = gate.P99Ratio(paced[timing.Ohashi], paced[timing.Direct])
	f.ticks = len(paced[timing.Ohashi])
	return f, nil
}
