package game

import (
	"fmt"
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

const maxPlayers = 4

// reseat replaces the players with new ones who hold no device yet.
func (g *Game) reseat(count int, seating bindings.Seating) {
	g.dismiss(func(*bindings.Player) bool { return true })
	for index := range count {
		g.players = append(g.players, g.system.AddPlayer(g.tables[index]))
	}
	g.system.SetSeating(seating)
}

// dismiss removes some of the players, and with them their seats and ships.
func (g *Game) dismiss(goes func(*bindings.Player) bool) {
	g.players = slices.DeleteFunc(g.players, func(player *bindings.Player) bool {
		if !goes(player) {
			return false
		}
		player.Entry().Remove()
		return true
	})
}

func (g *Game) seatChanged(world donburi.World, e bindings.SeatEvent) {
	if g.system.Seating() == bindings.Solo {
		return // nobody has joined yet
	}
	player, device := g.system.Player(world.Entry(e.Player)), e.Device.Info().Name
	switch e.Change {
	case bindings.SeatJoined:
		g.log(name(player), " joins with ", device)
	case bindings.SeatLost:
		g.log(name(player), " has lost ", device)
	case bindings.SeatRegained:
		g.log(name(player), " is back with ", device)
	}
	_ = player.SetLED(art.PlayerColor(player.Seat().Index)) // few pads have a light
}

func name(player *bindings.Player) string { return fmt.Sprint("P", player.Seat().Index+1) }

func hasLostDevice(player *bindings.Player) bool { return len(player.Seat().Missing()) > 0 }

func hasDevice(player *bindings.Player) bool { return !hasLostDevice(player) }

// playerAt returns the player in a seat, or nil.
func (g *Game) playerAt(index int) *bindings.Player {
	return g.firstPlayer(func(player *bindings.Player) bool { return player.Seat().Index == index })
}

func (g *Game) firstPlayer(fits func(*bindings.Player) bool) *bindings.Player {
	if at := slices.IndexFunc(g.players, fits); at >= 0 {
		return g.players[at]
	}
	return nil
}

func pressedPause(player *bindings.Player) bool { return player.JustPressed(controls.Pause) }
