// Name generators join an adjective to an animal, a scientist, a city or something from nature. Words that are
// common in software (python, mouse, tree, cloud, stream, shell) are left out of the nouns.

/** Adjectives that hardly ever describe a change. */
const FANCIFUL = `admiring adorable adoring affectionate agitated amazing amiable angry anxious ardent astute
  bashful billowing blissful bouncy breezy brilliant bubbly charming cheeky cheerful cheery cheesy chilly
  chubby clumsy compassionate competent condescending cosmic cozy cranky crimson crunchy cuddly cunning
  curious curly dainty dapper daring dashing dazzling delightful determined distracted divine dizzy dreamy
  eccentric ecstatic elated eloquent enchanted enchanting energetic exciting fearless feisty fervent festive
  fierce flamboyant fluffy fragrant frail frosty furious gallant giddy gifted giggly gleaming gleeful glittery
  gloomy glorious goofy gorgeous gracious groovy grumpy handsome hardcore heroic hungry infallible inspiring
  intrepid jaunty jealous jolly jovial joyful joyous jubilant juicy keen laughing lingering lively lovely
  loving loyal luminous majestic mellow merry mighty misty muddy musing mystic mystifying nameless naughty
  nervous nimble nostalgic peaceful pensive peppy perky placid playful plucky polite priceless proud quirky
  quizzical radiant recursing restless reverent romantic rustic sad salty sassy serene shimmering shy sleepy
  sly snappy snazzy sneaky snowy snuggly solitary sparkling sparkly spicy spiffy splendid spooky spry starry
  stinky stoic stormy stupefied sunny tasty thirsty tranquil trusting twinkly unruffled upbeat valiant velvet
  vibrant vigilant vigorous vivid wacky wandering weathered whimsical whispering wiggly wispy wistful withered
  witty wizardly wobbly wonderful wondrous xenodochial youthful zany zealous zesty zippy`;

/** Adjectives that people choose too, as in `dark-mode`. They count only beside a generator's noun. */
const ORDINARY = `able aged agile amber ancient autumn awesome azure beautiful beige big bitter black blue
  bold boring brave brief bright brisk broad bronze brown bumpy busy calm clean clear clever cold confident
  cool coral crazy crisp cute cyan damp dark deep dry dusty eager early easy elastic elegant emerald epic fair
  fancy fast fat fine firm flashy flat floral focused free fresh friendly frozen funny fuzzy gentle giant glad
  gold golden good graceful grand gray great green grey happy heavy heuristic hidden honest hopeful hot huge
  humble icy indigo intelligent interesting ivory jade kind large late lazy light little lone long loud lucid
  lucky lunar magic magical mild modest muted mysterious neat neon nice nifty noble noisy objective odd old
  olive optimistic orange pale pedantic pink plain polar poor practical pretty pure purple quick quiet rapid
  rare red relaxed rich rough round royal ruby scarlet sharp shiny short shrill silent silly silver sleek slim
  slow small smart smooth soft solar solid sour spring square steady steep stellar still strange strong summer
  super suspicious sweet swift tall tame teal tender thick thin tidy tight tiny twilight violet warm white
  wide wild winter wise yellow young zen`;

const ANIMALS = `aardvark albatross alligator alpaca anaconda ant anteater antelope ape armadillo axolotl
  baboon badger barracuda bat bear beaver bee beetle bird bison boar bobcat buffalo bumblebee bunny butterfly
  buzzard camel capybara cardinal caribou carp cat caterpillar catfish centipede chameleon cheetah chicken
  chimpanzee chinchilla chipmunk cicada clam cobra cockatoo cockroach cod condor cougar cow coyote crab crane
  crawdad crayfish cricket crocodile crow cuckoo deer dingo dinosaur dodo dog dolphin donkey dormouse dove
  dragon dragonfly duck eagle earwig echidna eel egret elephant elk emu ermine falcon ferret finch firefly
  fish flamingo fox frog gazelle gecko gerbil gibbon giraffe goat goldfish goose gopher gorilla grasshopper
  grouse gull guppy haddock halibut hamster hare hawk hedgehog hen heron herring hippo hippopotamus hoopoe
  hornet horse hound hummingbird husky hyena ibex ibis iguana impala jackal jackrabbit jaguar jay jellyfish
  kangaroo kestrel kingfisher kite kitten kiwi koala koi kookaburra ladybug lamb lark leech lemming lemur
  leopard limpet lion lizard llama lobster locust loon lungfish lynx macaw mackerel magpie mallard mammoth
  manatee mantis marlin marmoset marmot marten meerkat mink minnow mockingbird mole mollusk mongoose monkey
  moose mosquito moth mule muskox mussel narwhal nautilus newt nightingale ocelot octopus okapi opossum
  orangutan orca oriole osprey ostrich otter owl ox oyster panda pangolin panther parakeet parrot partridge
  peacock pelican penguin perch pheasant phoenix pig pigeon pike piranha platypus pony poodle porcupine
  porpoise possum prawn pufferfish puffin puma puppy quail quokka rabbit raccoon rat raven reindeer reptile
  rhino rhinoceros roadrunner robin rook rooster salamander salmon sardine sawfish scorpion seagull seahorse
  seal shark sheep shrew shrimp skunk sloth snail snake sparrow spoonbill squid squirrel starfish starling
  stingray stoat stork sturgeon swallow swan swordfish tadpole tapir tarantula tarsier termite tern thrush
  tiger toad tortoise toucan trout tuna turkey turtle unicorn urchin viper vole vulture wallaby walrus warbler
  wasp weasel whale wildcat wildebeest wolf wolverine wombat woodcock woodpecker worm wren yak zebra`;

const SCIENTISTS = `agnesi albattani allen almeida antonelli archimedes ardinghelli aryabhata austin babbage
  banach banzai bardeen bartik bassi bell benz bhabha bhaskara blackburn blackwell bohr booth borg bose bouman
  boyd brahmagupta brattain buck burnell cannon carson cartwright carver cerf chandrasekhar chaplygin chatelet
  chatterjee chaum chebyshev clarke cohen colden copernicus cori cray curie curran darwin davinci dewdney
  dhawan diffie dijkstra dirac driscoll dubinsky easley edison einstein elbakyan elgamal elion ellis engelbart
  euclid euler faraday feistel fermat fermi feynman franklin gagarin galileo galois ganguly gates gauss
  germain goldberg goldstine goldwasser golick goodall gould greider grothendieck haibt hamilton haslett
  hawking heisenberg hellman hermann herschel hertz heyrovsky hodgkin hofstadter hoover hopper hugle hypatia
  ishizaka jackson jang jemison jennings jepsen johnson joliot jones kalam kapitsa kare keldysh keller kepler
  khayyam khorana kilby kirch knuth kowalevski lalande lamarr lamport leakey leavitt lederberg lehmann leibniz
  lewin lichterman liskov lovelace lumiere mahavira margulis matsumoto maxwell mayer mccarthy mcclintock
  mclaren mclean mcnulty meitner mendel mendeleev meninsky merkle mestorf mirzakhani montalcini moore morse
  moser murdock napier nash neumann newton nightingale nobel noether northcutt noyce panini pare pascal
  pasteur payne perlman pike planck poincare poitras proskuriakova ptolemy raman ramanujan rhodes ride riemann
  ritchie robinson roentgen rosalind rubin sagan saha sammet sanderson satoshi shamir shannon shaw shirley
  shockley shtern sinoussi snyder solomon spence stonebraker sutherland swanson swartz swirles taussig
  tereshkova tesla tharp thompson torvalds tu turing varahamihira vaughan villani visvesvaraya volhard wescoff
  wilbur wiles williams williamson wilson wing wozniak wright wu yalow yonath zhukovsky`;

const CITIES = `abuja accra adelaide algiers almaty amman amsterdam ankara athens atlanta auckland baghdad
  baku bangkok barcelona beijing beirut belgrade bergen berlin bern bogota bordeaux boston brasilia bratislava
  brisbane brussels bucharest budapest cairo calgary canberra caracas casablanca chengdu chicago colombo
  copenhagen dakar dallas damascus delhi denver detroit dhaka doha dubai dublin edinburgh florence geneva
  hamburg hanoi harare havana helsinki honolulu houston istanbul jakarta kampala karachi kathmandu kigali
  kingston kolkata krakow kyiv kyoto lagos lahore lima lisbon ljubljana london luanda lusaka lyon madrid
  managua manila maputo marseille melbourne memphis miami milan minsk monaco montevideo montreal moscow mumbai
  munich muscat nairobi naples nashville nassau nicosia osaka oslo ottawa paris perth porto prague quebec
  quito rabat reykjavik riga riyadh rome sacramento santiago sarajevo seattle seoul seville shanghai singapore
  skopje sofia stockholm stuttgart sydney taipei tallinn tashkent tbilisi tehran tirana tokyo toronto tripoli
  tunis valencia valletta vancouver venice vienna vilnius warsaw wellington yerevan yokohama zagreb zurich`;

const THINGS = `acorn apple apricot aspen aurora avocado bamboo banana basil bay beach berry birch biscuit
  blizzard blossom boulder bread breeze brook bush cabin cactus cake candle canyon castle cave cedar cherry
  cliff clover coconut comet cosmos cove creek crystal cupcake daisy dawn desert dew donut dream dune dusk
  dust eclipse elm ember feather fern fire fjord flame flower fog forest frost galaxy garden geyser glacier
  glade glitter grass grove harbor hat haze heart hill horizon island ivy jungle king knight lagoon lake
  lantern leaf lemon lighthouse lily lotus mango maple marshmallow meadow melon meteor mist moon morning moss
  mountain muffin nebula night noodle oak oasis ocean orchid pancake papaya peach peak pear pebble petal
  pine pineapple planet plum poetry pond poppy prairie pretzel pumpkin quasar queen rain rainbow reef
  resonance rice ridge river rocket rose sailor sea sequoia shore silence sky snow snowflake spruce star stone
  storm summit sun sunflower sunrise sunset taco teapot thicket thunder tide tooth tulip tundra twilight
  umbrella valley volcano waffle walnut waterfall wave wildflower willow wind wizard wood zephyr`;

function lookUp(...lists: string[]): (word: string) => boolean {
  let words: Set<string> | undefined;
  return (word) => (words ??= new Set(lists.join(" ").split(/\s+/))).has(word);
}

export const isFancifulAdjective = lookUp(FANCIFUL);
export const isOrdinaryAdjective = lookUp(ORDINARY);
export const isCity = lookUp(CITIES);
export const isGeneratorNoun = lookUp(ANIMALS, SCIENTISTS, CITIES, THINGS);
