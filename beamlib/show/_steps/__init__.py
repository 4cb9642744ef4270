import pkgutil
from importlib import import_module

for _module in pkgutil.iter_modules(__path__):
    if not _module.name.startswith("_"):
        try:
            import_module(f"{__name__}.{_module.name}")
        except Exception as error:
            print(f"{__name__}.{_module.name} does not import: {error!r}")
