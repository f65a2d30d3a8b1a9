// Bench measures what input costs per tick, and with -gate fails if that is
// too much. docs/performance.md has the method and the current figures.
//
//	go run ./bench               # a table and a chart
//	go run ./bench -quick -json  # one object, in about a minute
//	go run ./bench -quick -gate  # what CI runs
//	go test -bench . ./bench     # single cases, for benchstat
package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"strconv"

	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

type options struct {
	quick, json, gate bool
	chart, fault      string
	windows           int
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	var o options
	flag.BoolVar(&o.quick, "quick", false, "run fewer ticks, and no player on the keyboard")
	flag.Func("windows", "race in this `many` windows, one after another, for 8 s each (default 18, and 6 with -quick)", o.setWindows)
	flag.BoolVar(&o.json, "json", false, "print one JSON object in place of the table")
	flag.BoolVar(&o.gate, "gate", false, "exit with status 1 if a figure is over its limit by more than its noise")
	flag.StringVar(&o.chart, "chart", "", "write the chart to this SVG `file` (default: in the user's cache folder, and none with -json or -gate)")
	flag.Func("inject", "add a `fault` to Ohashi's tick, to see the gate trip: slowdown (by a third) or allocation", o.setFault)
	flag.Parse()
	if flag.NArg() > 0 {
		log.Printf("unexpected argument %q", flag.Arg(0))
		flag.Usage()
		os.Exit(2)
	}
	if err := run(o); err != nil {
		log.Fatal(err)
	}
}

func (o *options) setFault(fault string) error {
	if fault != "slowdown" && fault != "allocation" {
		return errors.New("the faults are slowdown and allocation")
	}
	o.fault = fault
	return nil
}

func (o *options) setWindows(count string) (err error) {
	if o.windows, err = strconv.Atoi(count); err != nil || o.windows < 1 {
		return errors.New("it must be a whole number, 1 or more")
	}
	return nil
}

func run(o options) error {
	r, err := measure(o)
	if err != nil {
		return err
	}
	if o.json {
		err = json.NewEncoder(os.Stdout).Encode(r.flatten())
	} else {
		err = r.writeTable(os.Stdout)
	}
	if err != nil {
		return err
	}
	if o.chart != "" || !o.json && !o.gate {
		if err := r.saveChart(o.chart); err != nil {
			return fmt.Errorf("writing the chart: %w", err)
		}
	}
	if !o.gate {
		return nil
	}
	if err := gate.Judge(r.checks(), os.Getenv("CI") == "true"); err != nil {
		return fmt.Errorf("the gate fails:\n%w", err)
	}
	log.Print("the gate passes")
	return nil
}

// A plan is how long a run is.
type plan struct {
	windows    int
	keyboard   bool
	scaleRound int // the turns that each size takes in a round of scaling
}

func measure(o options) (*report, error) {
	p := plan{windows: cmp.Or(o.windows, 18), keyboard: true, scaleRound: 40}
	r := &report{machine: describeMachine(), fault: o.fault}
	if o.quick {
		p = plan{windows: cmp.Or(o.windows, 6), scaleRound: 10}
		r.leaveOut("the keyboard: -quick was given")
	}
	if err := errors.Join(r.measureMemory(), r.measureScaling(p)); err != nil {
		return nil, err
	}
	err := vm.WithDisplay(func() error { return r.measureWindows(p) })
	if errors.Is(err, vm.ErrNoDisplay) {
		r.leaveOut("all that runs on Ebitengine: " + err.Error())
		return r, nil
	}
	return r, err
}
