final class NowFinal {}

sealed class NowSealed {}

final class Permitted extends NowSealed implements NowSealedFace {}

sealed interface NowSealedFace {}

interface NowInterface {}

class NowClass {}

class NowFixed {

  final void act() {}
}
