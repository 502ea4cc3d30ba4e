"""Answering a reader's questions in every way that it offers."""

from playground import Ambiguous, read_problem

MOST_QUESTIONS = 3


def outcomes(*files, **answers):
    """Return each problem that the answers lead to. None of them may lead to a refusal."""
    try:
        return [read_problem(*files, **answers)]
    except Ambiguous as question:
        assert len(answers) < MOST_QUESTIONS, question
        assert all(answer.replace("-", "").isalnum() for answer in question.options)
        found = {
            answer: outcomes(*files, **answers, **{question.key: answer})
            for answer in question.options
        }
        assert all(shown in found[answer] for answer, shown in question.previews.items())
        return [problem for problems in found.values() for problem in problems]


def numbers_of(problem):
    """Return a problem without its names, and with named places in the order of their names."""
    sides = (problem.sources, problem.destinations)
    rows, columns = (sorted(range(len(names)), key=names.__getitem__) for names in sides)
    return (
        [problem.supply[i] for i in rows],
        [problem.demand[j] for j in columns],
        [[problem.costs[i][j] for j in columns] for i in rows],
        problem.maximize,
    )
