package command

type Row struct{ Name, Usage, Example string }

func Rows() (rows []Row) {
	for _, c := range all() {
		rows = append(rows, Row{c.name, c.usage, c.example})
	}
	return rows
}
