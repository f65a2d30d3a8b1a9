package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"slices"

	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/bench/internal/load"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

// The life of one guest.
const (
	restTicks    = 2 // a control that is down as its pad gets a seat is no press
	settleTicks  = 200
	guestRounds  = 5
	countedTicks = 360
)

// engineFigures are those of the standard load on the Ebitengine backend.
type engineFigures struct {
	warm, cold        [timing.Contenders]timing.Summary
	toDirect, toFloor gate.Figure
	allocs            [timing.Contenders]float64 // a tick, with Ebitengine's
	ownAllocs         float64                    // a tick
	clock             float64                    // nanoseconds
	ticks, presses    int
}

// measureEngine runs several guests, since where a process's memory lands
// sways its times more than the moment does.
func (r *report) measureEngine(host *vm.Host, p plan) error {
	races := make([]timing.Race, p.guests)
	for i := range races {
		log.Printf("racing ohashi, direct and floor: guest %d of %d", i+1, p.guests)
		if err := race(host, guestRounds*p.roundTicks, r.fault, &races[i]); err != nil {
			return err
		}
	}
	var err error
	r.engine, err = sumUp(races, p.roundTicks)
	return err
}

func race(host *vm.Host, timedTicks int, fault string, result *timing.Race) error {
	guest, err := host.Launch("./bench/internal/guest", &vm.Options{Args: []string{
		fmt.Sprint("-settle=", settleTicks),
		fmt.Sprint("-timed=", timedTicks),
		fmt.Sprint("-counted=", countedTicks),
		"-inject=" + fault,
	}})
	if err != nil {
		return err
	}
	play(guest, settleTicks+timedTicks+countedTicks)
	output := guest.Stdout()
	if err := guest.Close(); err != nil {
		return err
	}
	return json.Unmarshal([]byte(output), result)
}

func play(guest *vm.Guest, ticks int) {
	var pads [load.Players]*vm.Pad
	var poses [load.Players][]load.Pose
	for player := range pads {
		pads[player], poses[player] = guest.PlugPad(nil), load.Poses(player, ticks)
	}
	guest.Tick(restTicks)
	for tick := restTicks; tick < ticks && guest.Err() == nil; tick++ {
		for player, pad := range pads {
			strike(pad, poses[player][tick])
		}
		guest.Tick(1)
	}
}

func strike(pad *vm.Pad, pose load.Pose) {
	for i, down := range pose.Buttons {
		if down {
			pad.Press(load.Buttons[i].Engine)
		} else {
			pad.Release(load.Buttons[i].Engine)
		}
	}
	pad.LeftStick(pose.Sticks[0].XY())
	pad.RightStick(pose.Sticks[1].XY())
}

func sumUp(races []timing.Race, roundTicks int) (*engineFigures, error) {
	f := &engineFigures{}
	var warm, cold [timing.Contenders]timing.Samples
	var clock timing.Samples
	var allocs [timing.Contenders]int
	ownAllocs, counted := 0, float64(len(races)*countedTicks)
	for _, race := range races {
		for contender := range timing.Contenders {
			warm[contender] = append(warm[contender], race.Warm[contender]...)
			cold[contender] = append(cold[contender], race.Cold[contender]...)
			allocs[contender] += race.Allocations[contender]
		}
		clock = append(clock, race.Clock)
		ownAllocs += race.OwnAllocations
		f.presses += race.Presses
	}
	if f.presses == 0 {
		return nil, errors.New("the guests saw no press, so the load was not the standard one")
	}
	for contender := range timing.Contenders {
		f.warm[contender], f.cold[contender] = warm[contender].Summary(), cold[contender].Summary()
		f.allocs[contender] = float64(allocs[contender]) / counted
	}
	if f.warm[timing.Floor].Median == 0 {
		return nil, errors.New("this system's clock is too coarse to time a single tick")
	}
	f.toDirect = ratio(warm[timing.Ohashi], warm[timing.Direct], roundTicks)
	f.toFloor = ratio(warm[timing.Ohashi], warm[timing.Floor], roundTicks)
	f.ownAllocs = float64(ownAllocs) / counted
	f.clock, f.ticks = clock.Median(), len(warm[timing.Ohashi])
	return f, nil
}

// ratio cuts two series that were taken side by side into rounds of some
// length, and compares their medians in each.
func ratio(times, base timing.Samples, length int) gate.Figure {
	var rounds timing.Samples
	bases := slices.Collect(slices.Chunk(base, length))
	for round := range slices.Chunk(times, length) {
		rounds = append(rounds, round.Median()/bases[len(rounds)].Median())
	}
	return gate.Estimate(rounds)
}

// measureWindow runs on the display that the guests' host has opened.
func (r *report) measureWindow() error {
	log.Print("timing a real window for 14 s")
	root, err := rig.FindRoot()
	if err != nil {
		return err
	}
	output, err := rig.Go(root, nil, "run", "-buildvcs=false", "./bench/internal/window")
	if err != nil {
		return err
	}
	return json.Unmarshal([]byte(output), &r.window)
}
