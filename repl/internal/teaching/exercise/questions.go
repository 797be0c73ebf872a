package exercise

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/question"
)

// A Series says which questions to make.
type Series struct {
	Kind       question.Kind
	Topic      Topic
	Difficulty Difficulty // Classic is taken as Medium
	Level      lang.Level
}

// TopicsOf names the topics on which there are questions of a kind. The last is mixed.
func TopicsOf(kind question.Kind) (names []string) {
	for _, s := range sortsOf(kind) {
		if !slices.Contains(names, s.topic) {
			names = append(names, s.topic)
		}
	}
	return append(names, "mixed")
}

// Questions returns distinct questions, the same ones for the same seed, and never the kind's example. A longer list starts
// with a shorter one. There are fewer than count if the topic or the level has none, or if the beliefs to break run out.
func (s Series) Questions(ctx context.Context, seed uint64, count int) (questions []question.Question) {
	if s.Difficulty == Classic {
		s.Difficulty = Medium
	}
	random := rand.New(rand.NewPCG(seed, uint64(s.Kind)<<8|uint64(s.Difficulty)))
	if s.Kind == question.Break {
		all := s.beliefsToBreak(ctx, random)
		return all[:min(count, len(all))]
	}
	sorts := deck[sort]{cards: slices.DeleteFunc(sortsOf(s.Kind), func(other sort) bool {
		topic, _ := TopicNamed(other.topic)
		return !s.Topic.IsMixed() && other.topic != s.Topic.Name || !s.Level.Includes(lang.FLANG) && (other.skeletons != nil || !s.Level.Includes(topic.Level))
	})}
	seen := map[string]bool{question.Made(ctx, s.Kind, s.Kind.Example()).Identity(): true}
	shapes := map[string]int{}
	for len(questions) < count && len(sorts.cards) > 0 && ctx.Err() == nil {
		next, passed := sorts.draw(random), 0
		isLong := len(questions) >= 30 // A long sheet does not wait for a rare sort, or for a new shape.
		for tries := 0; ctx.Err() == nil && (!isLong || tries < 100); tries++ {
			argument := next.argument(random, s.Kind, s.Difficulty)
			if argument == "" {
				continue
			}
			q := question.Made(ctx, s.Kind, argument)
			if seen[q.Identity()] || !isLong && passed < 4*shapes[shape(argument)] {
				passed++
				continue
			}
			seen[q.Identity()], questions = true, append(questions, q)
			shapes[shape(argument)]++
			break
		}
	}
	return questions
}

// beliefsToBreak returns a question on each belief for which the level has a key.
func (s Series) beliefsToBreak(ctx context.Context, random *rand.Rand) (questions []question.Question) {
	for _, b := range semantics.Beliefs() {
		q, _, fault := question.Read(ctx, lang.Config{}, s.Level, question.Break, lang.NewSource("question", b.Name))
		if fault == nil && b.Name != question.Break.Example() && s.Topic.IsMixed() && q.HasKey() {
			questions = append(questions, q)
		}
	}
	random.Shuffle(len(questions), func(i, j int) { questions[i], questions[j] = questions[j], questions[i] })
	return questions
}

var questionForms = [...]struct{ fewest, most int }{Easy: {3, 4}, Medium: {4, 6}, Hard: {6, 8}}

// argument drafts what a question of the sort could be about, and returns "" if the draft will not do.
func (s sort) argument(random *rand.Rand, kind question.Kind, d Difficulty) string {
	drafts := supply{kind: s.kind, size: environmentSizes[d]}
	if s.skeletons == nil {
		drafts.size = size{fewestForms: questionForms[d].fewest, mostForms: questionForms[d].most, widest: sizes[d].widest}
	}
	text, ok := drafts.fresh(random)
	if !ok || len(text) > drafts.size.widest {
		return ""
	}
	program := parsed(text)
	if !s.admits(program) {
		return ""
	}
	switch kind {
	case question.Modes:
		return s.withFailure(random, program)
	case question.Scopes:
		return textIf(s.misleads(lang.Config{}, program), program)
	case question.Substitute:
		return s.withSubstitution(random, withStrays(random, program))
	case question.Free:
		program = withStrays(random, program)
		return textIf(s.mistakesFreeNames(program), program)
	case question.DeBruijn:
		return textIf(hasTellingIndices(program), program)
	}
	return textIf(hasTellingIndices(program), lang.Nameless(program))
}

func parsed(text string) *lang.Term {
	t, _ := lang.ParseString(text)
	return t
}

func textIf(suits bool, t *lang.Term) string {
	if !suits {
		return ""
	}
	return t.String()
}

// withLeaf puts another term in the place of one of the program's numbers, if it has any.
func withLeaf(random *rand.Rand, program *lang.Term, text string) *lang.Term {
	numbers := slices.DeleteFunc(slices.Collect(semantics.Sites(program)), func(s *semantics.Site) bool { return s.Term.Kind() != lang.Num })
	if len(numbers) == 0 {
		return program
	}
	return numbers[random.IntN(len(numbers))].With(parsed(text))
}

// binderNames lists the names that the program binds to numbers, with repeats.
func binderNames(program *lang.Term) (names []string) {
	for s := range semantics.Sites(program) {
		if s.Term.Kind().Binds() && s.Term.Part(0).Name() != "f" {
			names = append(names, s.Term.Part(0).Name())
		}
	}
	return names
}

func pick(random *rand.Rand, names ...string) string { return names[random.IntN(len(names))] }

// withStrays puts names in the place of some numbers. Most are bound somewhere, so that only their place tells whether they are free.
func withStrays(random *rand.Rand, program *lang.Term) *lang.Term {
	for range 1 + random.IntN(3) {
		program = withLeaf(random, program, pick(random, slices.Concat(binderNames(program), binderNames(program), []string{pick(random, "w", "t", "v")})...))
	}
	return program
}

// withFailure plants a part that fails if it is evaluated, unless the sort gives a number under both modes.
func (s sort) withFailure(random *rand.Rand, program *lang.Term) string {
	if !s.stray && (s.mistake.Mode == lang.Eager || s.ending == guess.InError) {
		division := "{/ " + digit(random) + " 0}"
		program = withLeaf(random, program, pick(random, division, division, "w"))
	}
	isUsed := lang.Config{Mode: lang.Lazy}.Eval(context.Background(), program).Err != nil
	return textIf(s.misleads(lang.Config{Mode: lang.Lazy}, program) && isUsed == (s.ending == guess.InError), program)
}

// misleads reports whether the sort's mistake gives another answer than the right rules, and the numbers of both are small.
func (s sort) misleads(right lang.Config, program *lang.Term) bool {
	const mostSteps, widest = 60, 300 // Under a wrong definition a term can double at every step.
	fits := func(t *lang.Term) bool { return t.Fits(widest) }
	truth, isTruthSmall := byHand(right, program, mostSteps, fits)
	mistaken, isMistakeSmall := byHand(s.mistake, program, mostSteps, fits)
	if !isTruthSmall || !isMistakeSmall {
		return false
	}
	isTidy := func(o lang.Outcome) bool {
		return o.Err != nil || o.Value.Kind() == lang.Num && hasSmallNumbers(o.Value)
	}
	return isTidy(truth) && isTidy(mistaken) && (truth.Err == nil || mistaken.Err == nil) && !semantics.Alike(truth, mistaken)
}

// withSubstitution chooses a free name and a value on which the sort's definition goes wrong by a fault of its own.
func (s sort) withSubstitution(random *rand.Rand, body *lang.Term) string {
	free := lang.Config{}.Unbound(body, 10)
	if len(free) == 0 {
		return ""
	}
	name, value, better := free[random.IntN(len(free))].Span.Text(), digit(random), lang.Naive
	if s.mistake.Subst == lang.Naive {
		value, better = pick(random, append(binderNames(body), "w")...), lang.Safe
	}
	if random.IntN(3) == 0 {
		value = fmt.Sprintf("{%s %s %s}", pick(random, "+", "*"), value, digit(random))
	}
	if lang.AlphaEqual(substituted(better, body, name, value), substituted(s.mistake.Subst, body, name, value)) {
		return ""
	}
	return fmt.Sprintf("%s[%s/%s]", body, value, name)
}

func substituted(definition lang.Subst, body *lang.Term, name, value string) *lang.Term {
	_, result := lang.Config{Subst: definition}.Substitute(body, parsed(name), parsed(value))
	return result
}

// mistakesFreeNames reports whether the sort's definition would replace a name that is not free, or miss one that is.
func (s sort) mistakesFreeNames(program *lang.Term) bool {
	return slices.ContainsFunc(binderNames(program), func(name string) bool {
		return program.HasFree(name) == lang.AlphaEqual(program, substituted(s.mistake.Subst, program, name, "0"))
	})
}

// hasTellingIndices reports whether it would show if one counted from the outside, or always took the nearest binder.
func hasTellingIndices(program *lang.Term) bool {
	isFar, isLopsided := false, false
	for s := range semantics.Sites(program) {
		binders := slices.Collect(s.Binders())
		index := slices.IndexFunc(binders, func(b *semantics.Site) bool { return b.Term.Name() == s.Term.Name() })
		isFar, isLopsided = isFar || index > 0, isLopsided || index >= 0 && index != len(binders)-1-index
	}
	return isFar && isLopsided
}
