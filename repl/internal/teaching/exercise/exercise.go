// Package exercise makes problems for reducing by hand.
package exercise

import (
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
)

// A Topic is an idea that problems can test.
type Topic struct {
	Name   string
	Mode   lang.Mode  // of its problems, unless it is mixed
	Model  lang.Model // likewise
	Level  lang.Level
	Advice string

	mistakes []lang.Config // each classic problem catches one of these
	draft    drafter       // of classic problems
	kinds    []kind        // that the others take turns at; none if it is mixed
}

// Topics lists the topics. A new one goes last, since its place seeds its problems.
var Topics = []Topic{
	{"shadowing", lang.Eager, lang.ModelSubst, lang.WAE, "Watch for names that are bound twice.",
		[]lang.Config{{Subst: lang.Take2}}, drafter{names: "xxy"}, shadowingKinds},
	{"scope", lang.Eager, lang.ModelSubst, lang.WAE, "Watch where each scope starts and ends.",
		[]lang.Config{{Subst: lang.Take3}, {Subst: lang.SkipNamed}, {Subst: lang.SkipRebound}}, drafter{names: "xyz", aliases: true}, scopeKinds},
	{"capture", lang.Lazy, lang.ModelSubst, lang.WAE, "Rename a binder before it captures a free name. Where there is no value, end with the word error.",
		[]lang.Config{{Mode: lang.Lazy, Subst: lang.Naive}}, drafter{names: "xy", freeNames: true}, captureKinds},
	{"laziness", lang.Lazy, lang.ModelSubst, lang.WAE, "Substitute each named expression as it is.",
		[]lang.Config{{Mode: lang.Eager}}, drafter{names: "xyz", unusedErrors: true}, lazinessKinds},
	{"functions", lang.Eager, lang.ModelSubst, lang.FLANG, "Substitution goes into a function's body, unless the parameter has the same name.",
		[]lang.Config{{Subst: lang.Take2}, {Subst: lang.Take3}}, drafter{names: "xyn", functions: true}, functionKinds},
	{Name: "mixed", Level: lang.FLANG, Advice: "Where there is no value, end with the word error."},
	{Name: "closures", Model: lang.ModelEnv, Level: lang.FLANG, kinds: closureKinds,
		Advice: "Give each new environment a line, such as: where E2 = [y := 4] in E1. Where there is no value, end with the word error."},
}

// IsMixed reports whether its problems are drawn from all the other topics.
func (t Topic) IsMixed() bool { return t.kinds == nil }

// TopicNames lists the names of the topics.
func TopicNames() (names []string) {
	for _, t := range Topics {
		names = append(names, t.Name)
	}
	return names
}

// TopicNamed returns the topic with the given name.
func TopicNamed(name string) (Topic, bool) {
	if i := slices.Index(TopicNames(), name); i >= 0 {
		return Topics[i], true
	}
	return Topic{}, false
}

// A Difficulty says how long problems are.
type Difficulty uint8

// The difficulties.
const (
	Classic Difficulty = iota // the first generator's problems; for a topic that it lacks, Medium
	Easy
	Medium
	Hard
)

func (d Difficulty) String() string { return [...]string{"classic", "easy", "medium", "hard"}[d] }

// A Problem is a program to reduce in a mode and a model.
type Problem struct {
	Program *lang.Term
	Mode    lang.Mode
	Model   lang.Model
}

// Config returns the rules by which the problem is reduced.
func (p Problem) Config() lang.Config { return lang.Config{Mode: p.Mode, Model: p.Model} }

// Problems returns distinct problems, the same ones for the same seed. A longer sheet starts with a shorter one.
func (t Topic) Problems(d Difficulty, seed uint64, count int) (problems []Problem) {
	if d == Classic && t.mistakes != nil {
		for _, program := range t.classicProblems(seed, count) {
			problems = append(problems, Problem{program, t.Mode, t.Model})
		}
		return problems
	} else if d == Classic {
		d = Medium
	}
	random := rand.New(rand.NewPCG(seed, uint64(slices.Index(TopicNames(), t.Name))<<8|uint64(d)))
	topics := deck[Topic]{cards: []Topic{t}}
	if t.IsMixed() {
		topics.cards = slices.DeleteFunc(slices.Clone(Topics), Topic.IsMixed)
	}
	s := setter{Rand: random, seen: map[string]bool{}, shapes: map[string]int{}}
	kinds := map[string]*deck[*supply]{}
	for range count {
		topic := topics.draw(random)
		if kinds[topic.Name] == nil {
			kinds[topic.Name] = &deck[*supply]{cards: topic.supplies(d)}
		}
		problem := Problem{Mode: topic.Mode, Model: topic.Model}
		problem.Program = s.problem(problem.Config(), kinds[topic.Name].draw(random))
		problems = append(problems, problem)
	}
	return problems
}

func (t Topic) supplies(d Difficulty) (all []*supply) {
	bounds := sizes[d]
	if t.Model != lang.ModelSubst {
		bounds = environmentSizes[d]
	}
	for _, k := range t.kinds {
		s := &supply{kind: k, size: bounds, shapes: map[string]bool{}}
		if k.ending == guess.InFunction { // The forms of the result take no steps, so hardly any draft has more.
			s.size.fewestSteps = min(bounds.fewestSteps, 5)
		}
		all = append(all, s)
	}
	return all
}

// A deck deals all its cards, in a new order, before any comes round again.
type deck[T any] struct {
	cards []T
	order []int
}

func (d *deck[T]) draw(random *rand.Rand) T {
	if len(d.order) == 0 {
		d.order = random.Perm(len(d.cards))
	}
	card := d.cards[d.order[0]]
	d.order = d.order[1:]
	return card
}
