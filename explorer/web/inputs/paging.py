"""Long lists, a page at a time."""

from dataclasses import dataclass, replace

from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.prose import counted, number
from explorer.web.inputs.query import Query

PAGE_SIZE = 200


@dataclass(frozen=True)
class Paging:
    """Page `number`, counted from 1, of a list of `count` members."""

    count: int
    number: int
    size: int = PAGE_SIZE

    @classmethod
    def read(
        cls, query: Query, count: int, size: int = PAGE_SIZE, name: str = "page", usual: int = 1
    ) -> "Paging":
        """The page that the parameter `name` asks for, or else the `usual` one."""
        paging = cls(count, query.integer(name, low=1) or usual, size)
        if paging.number > paging.pages:
            message = f"This list has only {counted(paging.pages, 'page')}."
            fix = Fix("Go to the last page", {name: str(paging.pages)})
            raise InputError(message, name, fix)
        return paging

    def of_fewer(self, count: int) -> "Paging":
        """The same page of a shorter list, or else its last."""
        shorter = replace(self, count=count)
        return replace(shorter, number=min(self.number, shorter.pages))

    @staticmethod
    def page_of(rank: int) -> int:
        return rank // PAGE_SIZE + 1

    @property
    def pages(self) -> int:
        return max(1, -(-self.count // self.size))

    @property
    def start(self) -> int:
        return (self.number - 1) * self.size

    @property
    def stop(self) -> int:
        return min(self.start + self.size, self.count)


def require_listable(query: Query, count: int, what: str, field: str) -> None:
    """Refuse to go through more partitions than the limit allows."""
    if count > query.limits.listing:
        raise InputError(
            f"{what} has {counted(count, 'partition')}, and the limit for a whole list is "
            f"{number(query.limits.listing)}. The Python library has no limit.",
            field,
        )
